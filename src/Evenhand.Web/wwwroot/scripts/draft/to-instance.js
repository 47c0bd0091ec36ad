// Turns the draft into the JSON form of an instance.

import { parse, toText } from "../common/exact.js";
import { inUse, isConflict, isFilled } from "./draft.js";
import { ANSWERS } from "./preferences.js";

/** @import { Draft, Mode } from "./draft.js" */

/**
 * @typedef {object} Snapshot The draft as it was when sent. A result goes on referring to it, whatever is typed afterwards.
 * @property {string} json The instance.
 * @property {Mode} mode
 * @property {string[]} people
 * @property {string[]} items
 * @property {string[][]} cells What each person entered for each item.
 * @property {boolean} hasEntitlements
 * @property {boolean} hasMaximums
 * @property {{ rule: string, time_limit: string }} query
 */

/**
 * @param {Draft} draft Without faults.
 * @returns {Snapshot}
 */
export function snapshotOf(draft) {
  const { mode, options } = draft;
  const used = inUse(draft);
  const people = used.people.map((index) => draft.people[index]);
  const items = used.items.map((index) => draft.items[index]);
  const agentNames = people.map((person) => person.name.trim());
  const itemNames = items.map((item) => item.name.trim());
  const cells = people.map((person) => used.items.map((item) => person[mode][item] ?? ""));
  const categories = items.map((item) => item.category.trim());
  const pairs = draft.apart.filter((pair) => pair.every((item) => used.items.includes(item)));

  // Values go as a matrix, because an object would put names such as "2" and "1" in another order.
  const instance = {
    agents: agentNames,
    items: itemNames,
    valuations: cells.map((row) => row.map((text) => valueOf(mode === "answers" ? ANSWERS[text].points : text))),
    agent_conflicts: byName(agentNames, cells.map((row) => itemNames.filter((_, item) => isConflict(row[item])))),
    agent_capacities: byName(agentNames, people.map((person) => figureOf(person.maxItems, options.maxItems))),
    agent_minimums: byName(agentNames, people.map((person) => figureOf(person.minItems, options.minItems))),
    agent_entitlements: byName(agentNames, people.map((person) => figureOf(person.entitlement))),
    item_capacities: byName(itemNames, items.map((item) => figureOf(item.copies, options.copies))),
    item_conflicts: byName(itemNames, used.items.map((item) => pairs.filter(([first]) => first === item).map(([, other]) => draft.items[other].name.trim()))),
    item_categories: byName(itemNames, categories),
    category_capacities: byName(categories, categories.map((name) => figureOf(draft.categoryLimits.find((limit) => limit.category === name)?.most ?? ""))),
    handout: options.handout || undefined,
    normalize: options.normalize,
  };
  return {
    json: JSON.stringify(instance),
    mode,
    people: agentNames,
    items: itemNames,
    cells,
    hasEntitlements: instance.agent_entitlements !== undefined,
    hasMaximums: instance.agent_capacities !== undefined,
    query: { rule: options.rule, time_limit: options.timeLimit.trim() },
  };
}

/**
 * Numbers go as strings, which stay exact at any size.
 * @param {string} text
 */
const valueOf = (text) => (isFilled(text) && !isConflict(text) ? toText(parse(text)) : 0);

/** @param {...string} choices The first that is filled in counts. */
const figureOf = (...choices) => choices.filter(isFilled).map(valueOf).map(String)[0] ?? "";

/**
 * @param {string[]} names
 * @param {(string | string[])[]} figures The empty ones are left out.
 */
function byName(names, figures) {
  const entries = names.map((name, index) => [name, figures[index]]).filter(([name, figure]) => name !== "" && figure.length > 0);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

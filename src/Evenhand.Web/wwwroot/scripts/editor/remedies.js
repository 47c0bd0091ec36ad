// Turns the other ways to read a file, which a message offers, into buttons.

import { button, h } from "../common/dom.js";
import { sentence, someOf } from "../common/words.js";

/** @import { Message, Remedy } from "../common/messages.js" */
/** @typedef {Record<string, string>} Choices How to read the file, as the engine's query. */

/** @type {Record<string, string>} What a column can hold. */
export const ROLES = {
  skip: "Not used",
  person: "People’s names",
  email: "E-mail addresses",
  id: "People’s IDs",
  item: "Items’ names",
  value: "Values",
  rank: "Ranks",
  choice: "One choice",
  ranking: "Choices, best first",
  ticks: "Ticked items",
  "conflict-mark": "Conflict marks",
  "pair-mark": "Conflict or pin marks",
  "max-items": "Most items",
  "min-items": "Fewest items",
  entitlement: "Entitlement",
  copies: "Places or copies",
  category: "Category",
  "category-limit": "Category limit",
  conflicts: "Items they can’t have",
  "conflicts-with": "Clashes with",
  handout: "How much to hand out",
  "min-copies": "Fewest people",
  optional: "May stay closed",
  times: "Times it comes up",
  pins: "Items they must get",
  "group-limit": "Group limit",
  "min-value": "Least value",
  cash: "Cash to share",
  "max-payment": "Most they pay",
  attribute: "Something else about them",
  people: "Names of those who can",
  "head-start": "Head start",
};

/** @type {Record<string, string | undefined>} */
const FIXED_LABELS = {
  "ranks=true": "They are ranks: 1 is best",
  "ranks=false": "They are points: higher is better",
  "ticks=free": "A tick means they can",
  "ticks=busy": "A tick means they can’t",
  "levels=0=conflict": "A 0 means they can’t",
  "levels=blank=0": "Allow those too",
  "header=true": "The first row has headings",
  "header=false": "The first row has values",
  "row_names=true": "The first column has names",
  "row_names=false": "The first column has values",
  "transpose=true": "The people are the columns",
  "transpose=false": "The people are the rows",
  "decimal_mark=point": "A point comes before decimals",
  "decimal_mark=comma": "A comma comes before decimals",
  "chores=true": "Higher means more disliked",
  "levels=no=0": "Allow those too",
  "levels=no=conflict": "Never hand out a “no”",
  "levels=blank=conflict": "Never hand those out",
};

/** @type {Record<string, string | undefined>} The options that take a list, and what stands between its entries. */
const SEPARATORS = { ignore: ";", keep: ";", role: ";", levels: "," };

/** The draft has a setting for this, which leaves the figures as they were typed. */
const SETTINGS_OF_THE_DRAFT = ["normalize"];

/**
 * A button for each remedy that needs nothing typed, and beside it what the file says when it is read so.
 * @param {Message} message
 * @param {Choices} choices
 * @param {(choices: Choices) => unknown} retry
 */
export function remedyButtons({ remedies }, choices, retry) {
  return remedies
    .filter(({ settings }) => settings.every(({ option, value }) => value !== null && !SETTINGS_OF_THE_DRAFT.includes(option)))
    .map((remedy) => {
      const choice = button(labelOf(remedy), () => retry(withSettings(choices, remedy.settings)));
      return remedy.outcome && !remedy.confirms ? h("div", { class: "offer" }, choice, h("small", {}, sentence(`Then ${remedy.outcome}`))) : choice;
    });
}

/**
 * @param {Choices} choices
 * @param {Remedy["settings"]} settings
 */
export function withSettings(choices, settings) {
  const next = { ...choices };
  for (const { option, value } of settings) {
    const separator = SEPARATORS[option];
    // A column has one role, and a word one worth.
    const others = separator ? (next[option] ?? "").split(separator).filter((entry) => entry.split("=")[0] !== value?.split("=")[0]) : [];
    next[option] = [...others, value].filter(Boolean).join(separator);
  }
  return next;
}

/**
 * @param {Remedy} remedy
 * @returns {string}
 */
function labelOf({ settings }) {
  const { option, value } = settings[settings.length - 1];
  const names = someOf(settings.filter((setting) => setting.option === option).map((setting) => `“${setting.value}”`));
  /** @type {Record<string, string | undefined>} */
  const labels = {
    ignore: `Leave out ${names}`,
    keep: `Keep ${names}`,
    role: `Read as: ${ROLES[value?.split("=").at(-1) ?? ""]?.toLowerCase()}`,
    agent_column: `The people are in column ${value}`,
    item_column: settings.length === 1 ? `The items are in column ${value}` : `People in column ${settings[0].value} and items in ${value}`,
    value_column: settings.length === 1 ? `The values are in column ${value}`
      : `People in column ${settings[0].value}, items in ${settings[1]?.value} and values in ${value}`,
    round: `Round to ${value} decimal places`,
    sheet: `Read the sheet ${names}`,
    cash: "Share it out as money",
  };
  const label = FIXED_LABELS[`${option}=${value}`] ?? labels[option] ?? `Use ${names}`;
  // An answer to a further question follows the first, as when ranks show once a column is left out.
  const earlier = settings.filter((setting) => setting.option !== option);
  return earlier.length > 0 && `${option}=${value}` in FIXED_LABELS ? `${labelOf({ flags: "", settings: earlier })}. ${label}` : label;
}

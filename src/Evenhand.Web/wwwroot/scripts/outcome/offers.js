// What is one press away from a result: payments, a division with less envy, even loads, and doing without someone.

import { avatar, button, h } from "../common/dom.js";
import { count } from "../common/words.js";
import { blankPerson } from "../draft/draft.js";
import { draft } from "../draft/store.js";
import { show } from "../common/screens.js";
import { offerChoices } from "./choosing.js";
import { revise } from "./dividing.js";
import { setShown } from "./shown.js";

/** @import { Options } from "../draft/draft.js" */
/** @import { Shown } from "./shown.js" */
/** @import { Snapshot } from "./snapshot.js" */

/** @type {Record<string, { label: string, story: string, options: Partial<Options> } | undefined>} By the kind of a note or of advice. */
const REMEDIES = {
  payments: { label: "Divide with payments", story: "Divided with payments between you.", options: { maxPayment: "any", normalize: false } },
  even_loads: { label: "Even out the loads", story: "Divided with loads as even as they can be.", options: { evenLoads: true } },
  least_envy: { label: "Look for the least envy", story: "Divided with as little envy as possible.", options: { rule: "least-envy" } },
  uneven_totals: { label: "Give everyone the same say", story: "Divided with the same say for everyone.", options: { normalize: true } },
  spare_copies: { label: "Hand out only what is wanted", story: "Only what is wanted is handed out.", options: { handout: "partial" } },
  chores_undone: { label: "Hand out as much as possible", story: "As much as possible is handed out.", options: { handout: "" } },
  listed_order: { label: "Draw the order", story: "Divided in an order drawn by lot.", options: { order: "drawn" } },
  overlapping_shifts: { label: "Rule out overlaps", story: "Divided without overlaps.", options: { noOverlap: true } },
};

/**
 * @param {Shown} state
 * @param {Snapshot} snapshot
 */
export function offers(state, snapshot) {
  const { advice, notes } = snapshot.view.result;
  // Where all is in one currency, that someone values things more is no fault of scale.
  const apt = notes.filter(({ kind }) => kind !== "uneven_totals" || snapshot.table.mode !== "money");
  const remarks = [...advice, ...(advice.some(({ kind }) => kind === "even_loads") ? [] : unevenLoads(snapshot)), ...apt];
  return remarks.map(({ kind, text }) => h("li", {}, h("p", { class: "words" }, text), remedyFor(kind, state)));
}

/** @param {Snapshot} snapshot */
export function askWhoDropsOut({ view, people, bundles, job: { terms } }) {
  /** @param {number} person */
  const dropOut = (person) => revise(`${people[person]} has dropped out.`, () => {
    const staying = draft.people.filter(({ name }) => name.trim() !== view.people[person]);
    draft.people = staying.length > 0 ? staying : [blankPerson()];
  }, { gently: true });
  offerChoices({
    title: "Who drops out?",
    lead: h("p", { class: "help" }, "They are taken off the table, and as little else changes as possible."),
    noun: terms.people,
    choices: people.map((name, person) => ({
      name,
      detail: `has ${count(bundles[person].length, terms.item)}`,
      before: avatar(view.people[person], person),
      choose: () => dropOut(person),
    })),
  });
}

/** @param {Snapshot} snapshot */
function unevenLoads({ job, table, view: { changes, result: { summary } } }) {
  // Whoever asked for the fewest changes does not want everything dealt again.
  const isOnOffer = job.settings.includes("evenLoads") && !table.options.evenLoads && !changes;
  return isOnOffer && summary && summary.most_items - summary.fewest_items > 1
    ? [{ kind: "even_loads", text: `Some have ${count(summary.fewest_items, job.terms.item)} and some have ${summary.most_items}.` }]
    : [];
}

/**
 * @param {string} kind
 * @param {Shown} state
 */
function remedyFor(kind, state) {
  const { alternative } = state.view;
  if (kind === "alternative" && alternative) {
    return button("Show that division", () => {
      setShown({ ...state, view: alternative, moves: [], story: "This is the division with less envy.", before: { ...state, before: undefined } });
      show("result");
    });
  }
  const remedy = REMEDIES[kind];
  const apply = () => remedy && revise(remedy.story, () => Object.assign(draft.options, remedy.options));
  return remedy && button(remedy.label, apply, { class: kind === "payments" && "primary" });
}

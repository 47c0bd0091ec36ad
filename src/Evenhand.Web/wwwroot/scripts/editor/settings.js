// Every setting of a draft: what it is called, and how it is entered. A job says which of them are in sight.

import { capital } from "../common/words.js";
import { blankOptions, isFilled } from "../draft/draft.js";
import { numberFault, paymentFault, sumFault, wholeNumberFault } from "../draft/faults.js";

/** @import { Job, Terms } from "../common/jobs.js" */
/** @import { Draft } from "../draft/draft.js" */

/**
 * @typedef {object} Setting A figure if it has a fault, a choice if it has answers, and else a tick.
 * @property {(terms: Terms) => string} label
 * @property {(text: string) => string | null} [fault]
 * @property {string} [blank] What an empty field stands for.
 * @property {boolean} [isWide]
 * @property {Record<string, string>} [answers]
 * @property {(draft: Draft) => boolean} [applies]
 */

/** @type {(text: string) => string | null} */
const secondsFault = (text) => (/^\s*(\d+(\.\d+)?)?\s*$/.test(text) ? null : "Enter a number of seconds.");

/** @type {(text: string) => string | null} */
const worthsFault = (text) => (text.split(";").some((worth) => numberFault(worth) || /,\s/.test(worth)) ? "Write them like 10; 6; 3." : null);

/** @param {Draft} draft */
const isMoney = (draft) => draft.mode === "money";

/** The ids of the rules that take turns, once the engine has listed them. */
export const turnTakingRules = new Set();

/** @param {Draft} draft */
const takesTurns = (draft) => turnTakingRules.has(draft.options.rule);

/** @type {Record<string, Setting>} */
export const SETTINGS = {
  copies: { label: ({ people, item }) => `${capital(people)} for each ${item}`, fault: wholeNumberFault, blank: "1" },
  minCopies: { label: ({ people, item }) => `Fewest ${people} for each ${item}`, fault: wholeNumberFault, blank: "0" },
  allowClosed: { label: ({ item }) => `Close any ${item} that too few want` },
  minItems: { label: ({ items, person }) => `Fewest ${items} for one ${person}`, fault: wholeNumberFault, blank: "0" },
  maxItems: { label: ({ items, person }) => `Most ${items} for one ${person}`, fault: wholeNumberFault, blank: "any" },
  maxPerDay: { label: ({ items }) => `Most ${items} a day each`, fault: wholeNumberFault, blank: "any" },
  maxPerWeek: { label: ({ items }) => `Most ${items} a week each`, fault: wholeNumberFault, blank: "any" },
  noOverlap: { label: ({ items }) => `Nobody gets ${items} whose times overlap` },
  evenLoads: { label: ({ items }) => `Keep the number of ${items} even` },
  handout: { label: () => "Hand out", answers: { "": "as much as possible", partial: "only what is wanted", all: "everything, or say why not" } },
  cash: { label: () => "Cash to share", fault: sumFault, blank: "0", isWide: true, applies: isMoney },
  bill: { label: () => "A bill to share", fault: sumFault, blank: "0", isWide: true, applies: isMoney },
  payments: { label: () => "Allow payments between you", applies: isMoney },
  maxPayment: { label: () => "Most that anyone pays", fault: paymentFault, blank: "0", isWide: true, applies: isMoney },
  normalize: { label: () => "Give everyone the same say, however big their numbers", applies: (draft) => !isMoney(draft) },
  minValue: { label: () => "Least value for anyone", fault: numberFault, blank: "none", isWide: true },
  bestMinValue: { label: () => "First do the best for whoever is worst off" },
  rankWorths: { label: () => "Points for each choice", fault: worthsFault, blank: "3; 2; 1", isWide: true, applies: ({ mode }) => mode === "ranks" },
  rule: { label: () => "Rule", answers: {} },
  order: { label: () => "Who picks first", answers: { "": "as listed: going first is an advantage", drawn: "drawn by lot" }, applies: takesTurns },
  timeLimit: { label: () => "Seconds to search, at most", fault: secondsFault, blank: "10" },
  maxChanges: { label: () => "Changes allowed when dividing again", fault: wholeNumberFault, blank: "fewest", isWide: true },
};

/** These steer the search, and bind nobody, so they may stay folded away. */
const UNOBTRUSIVE = ["rule", "order", "timeLimit", "maxChanges"];

/** @type {(name: string, job: Job) => string} */
export const labelOf = (name, job) => job.labels?.[name] ?? SETTINGS[name].label(job.terms);

/**
 * "Payments" is a tick for the limit on them.
 * @type {(draft: Draft, name: string) => string | boolean}
 */
export const settingOf = ({ options }, name) => (name === "payments" ? isFilled(options.maxPayment) : Reflect.get(options, name));

/** @type {(draft: Draft, name: string, value: string | boolean) => void} */
export function setSetting({ options }, name, value) {
  Object.assign(options, name === "payments" ? { maxPayment: value ? "any" : "" } : { [name]: value });
}

/**
 * The settings above the table and those under "More options". Whatever is in force is in sight, whether or not the job has a use for it.
 * @param {Draft} draft
 * @param {Job} job
 */
export function settingsOf(draft, job) {
  /** @param {string} name */
  const isOnOffer = (name) => name in SETTINGS && (SETTINGS[name].applies?.(draft) ?? true);
  const main = job.settings.filter(isOnOffer);
  const isTicked = (/** @type {string} */ name) => name === "maxPayment" && main.includes("payments") && draft.options.maxPayment === "any";
  const inForce = Object.keys(blankOptions())
    .filter((name) => name in SETTINGS && settingOf(draft, name) && !UNOBTRUSIVE.includes(name) && !main.includes(name) && !isTicked(name));
  return { main, inForce, more: Object.keys(SETTINGS).filter((name) => inForce.includes(name) || (job.more.includes(name) && isOnOffer(name))) };
}

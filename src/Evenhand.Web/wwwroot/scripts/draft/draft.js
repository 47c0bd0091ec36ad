// What the user has entered. Every figure is kept as the text that was typed, so a slip is never lost and a fraction stays exact.

import { likelyCurrency } from "../common/amount.js";
import { jobOf } from "../common/jobs.js";

/** @import { Way } from "../common/jobs.js" */

/**
 * @typedef {object} Person Numbers and answers are kept apart, so trying the other way of stating preferences loses nothing.
 * @property {string} name
 * @property {string} minItems
 * @property {string} maxItems
 * @property {string} entitlement
 * @property {string} minValue
 * @property {string} maxPayment A number, "any" or "".
 * @property {string} email
 * @property {string} id What a conference system calls this person.
 * @property {number[]} pins The items that must go to this person.
 * @property {string[]} points For each item a number, "x" for a conflict, or "". The draft's mode says what the numbers mean.
 * @property {string[]} answers For each item "y", "m", "x", or "" for no. Both lists may stop short.
 */

/** @typedef {ReturnType<typeof blankItem>} Item */
/** @typedef {ReturnType<typeof blankOptions>} Options Where a person or an item has a figure of the same name, that one counts. */

/**
 * @typedef {object} Draft SavedTable.cs in Evenhand.Formats makes the instance of it.
 * @property {string} job
 * @property {string} title
 * @property {Way} mode
 * @property {Person[]} people
 * @property {Item[]} items
 * @property {number[][]} apart Pairs of items that nobody may hold together.
 * @property {{ category: string, most: string }[]} categoryLimits
 * @property {{ name: string, items: number[], most: string }[]} groups Limits that, unlike categories, may share items.
 * @property {boolean} itemsAreNumbered Whether the opened file named no item, so that the names are no paper numbers.
 * @property {string[]} doubts About how that file was read, and not yet answered.
 * @property {Options} options
 */

export const CONFLICT = "x";

/** @returns {Person} */
export const blankPerson = () => ({
  name: "",
  minItems: "",
  maxItems: "",
  entitlement: "",
  minValue: "",
  maxPayment: "",
  email: "",
  id: "",
  pins: [],
  points: [],
  answers: [],
});

export const blankItem = () => ({ name: "", copies: "", category: "", minCopies: "", times: "", optional: false });

export const blankOptions = () => ({
  budget: "",
  copies: "",
  minItems: "",
  maxItems: "",
  handout: "",
  normalize: false,
  rule: "",
  timeLimit: "",
  minCopies: "",
  allowClosed: false,
  evenLoads: false,
  maxPerDay: "",
  maxPerWeek: "",
  noOverlap: false,
  currency: "",
  cash: "",
  bill: "",
  maxPayment: "",
  minValue: "",
  bestMinValue: false,
  maxChanges: "",
  rankWorths: "",
  order: "",
  seed: "",
});

/** Each table draws its own, so that nobody can know the draw before the table is made. */
const newSeed = () => String(100_000 + (crypto.getRandomValues(new Uint32Array(1))[0] % 900_000));

/** @returns {Draft} */
export const blankDraft = (job = "other") => ({
  job,
  title: "",
  mode: jobOf(job).ways[0],
  people: Array.from({ length: 3 }, blankPerson),
  items: Array.from({ length: job === "rent" ? 3 : 4 }, blankItem),
  apart: [],
  categoryLimits: [],
  groups: [],
  itemsAreNumbered: false,
  doubts: [],
  options: { ...blankOptions(), budget: "100", currency: likelyCurrency(), seed: newSeed(), ...jobOf(job).defaults },
});

/**
 * The cells of a person that count in this mode.
 * @type {(person: Person, mode: Way) => string[]}
 */
export const cellsOf = (person, mode) => (mode === "answers" ? person.answers : person.points);

/** @param {string | undefined} text */
export const isConflict = (text) => text?.trim().toLowerCase() === CONFLICT;

/** @param {string} limit On a payment. */
export const isUnlimited = (limit) => limit.trim().toLowerCase() === "any";

/** @param {string | undefined} text */
export const isFilled = (text) => text !== undefined && text.trim() !== "";

/**
 * @param {string[]} cells
 * @param {number} item
 * @param {string} text
 */
export function setCell(cells, item, text) {
  while (cells.length < item) {
    cells.push("");
  }
  cells[item] = text;
}

/**
 * @param {Draft} draft
 * @param {number} item
 */
export function removeItem(draft, item) {
  /** @param {number[]} items */
  const renumbered = (items) => items.filter((other) => other !== item).map((other) => (other > item ? other - 1 : other));
  draft.items.splice(item, 1);
  for (const person of draft.people) {
    person.points.splice(item, 1);
    person.answers.splice(item, 1);
    person.pins = renumbered(person.pins);
  }
  draft.apart = draft.apart.filter((pair) => !pair.includes(item)).map(renumbered);
  draft.groups = draft.groups.map((group) => ({ ...group, items: renumbered(group.items) })).filter((group) => group.items.length > 0);
}

/**
 * Pins a pair, or takes its pin out. Returns whether that changed anything.
 * @param {Draft} draft
 * @param {{ person: string, item: string }} pair
 * @param {boolean} isOn
 */
export function setPin({ people, items }, pair, isOn) {
  const person = people.find(({ name }) => name.trim() === pair.person);
  const item = items.findIndex(({ name }) => name.trim() === pair.item);
  if (!person || item < 0 || person.pins.includes(item) === isOn) {
    return false;
  }
  person.pins = isOn ? [...person.pins, item] : person.pins.filter((other) => other !== item);
  return true;
}

/**
 * The indexes of the people and items that count: a row or column left empty does not, unless a pin needs it.
 * @param {Draft} draft
 */
export function inUse({ people, items, mode }) {
  const pinned = new Set(people.flatMap((person) => person.pins));
  /** @type {(item: number) => boolean} */
  const isWanted = (item) => pinned.has(item) || people.some((person) => isFilled(cellsOf(person, mode)[item]));
  /** @type {(person: Person) => boolean} */
  const takesPart = (person) => isFilled(person.name) || cellsOf(person, mode).some(isFilled) || person.pins.length > 0;
  return {
    people: [...people.keys()].filter((index) => takesPart(people[index])),
    items: [...items.keys()].filter((index) => isFilled(items[index].name) || isWanted(index)),
  };
}

/** @param {Draft} draft */
export function isBlank(draft) {
  const { people, items } = inUse(draft);
  return people.length + items.length === 0;
}

/**
 * Makes the table that of another job. Whatever the user entered stays, and keeps its meaning.
 * @param {Draft} draft
 * @param {string} job
 */
export function changeJob(draft, job) {
  const { options } = draft;
  for (const [name, value] of Object.entries(jobOf(draft.job).defaults)) {
    if (Reflect.get(options, name) === value) {
      Reflect.set(options, name, Reflect.get(blankOptions(), name));
    }
  }
  for (const [name, value] of Object.entries(jobOf(job).defaults)) {
    Reflect.set(options, name, Reflect.get(options, name) || value);
  }
  if (!draft.people.some((person) => cellsOf(person, draft.mode).some(isFilled))) {
    draft.mode = jobOf(job).ways[0];
  }
  draft.job = job;
}

// What the user has entered. Every figure is kept as the text that was typed, so a slip is never lost and a fraction stays exact.

/** @typedef {"points" | "answers"} Mode */

/**
 * @typedef {object} Person Points and answers are kept apart, so trying the other way of stating preferences loses nothing.
 * @property {string} name
 * @property {string} minItems
 * @property {string} maxItems
 * @property {string} entitlement
 * @property {string[]} points For each item a number, "x" for a conflict, or "". The list may stop short.
 * @property {string[]} answers For each item "y", "m", "x", or "" for no. The list may stop short.
 */

/** @typedef {{ name: string, copies: string, category: string }} Item */

/**
 * @typedef {object} Options
 * @property {string} budget The points that each person spreads, or "" if values count as given.
 * @property {string} copies
 * @property {string} minItems
 * @property {string} maxItems
 * @property {string} handout
 * @property {boolean} normalize
 * @property {string} rule
 * @property {string} timeLimit
 */

/**
 * @typedef {object} Draft
 * @property {Mode} mode
 * @property {Person[]} people
 * @property {Item[]} items
 * @property {number[][]} apart Pairs of items that nobody may hold together.
 * @property {{ category: string, most: string }[]} categoryLimits
 * @property {Options} options
 */

export const CONFLICT = "x";

/** @returns {Person} */
export const blankPerson = () => ({ name: "", minItems: "", maxItems: "", entitlement: "", points: [], answers: [] });

/** @returns {Item} */
export const blankItem = () => ({ name: "", copies: "", category: "" });

/** @returns {Draft} */
export const blankDraft = () => ({
  mode: "points",
  people: Array.from({ length: 3 }, blankPerson),
  items: Array.from({ length: 4 }, blankItem),
  apart: [],
  categoryLimits: [],
  options: { budget: "100", copies: "", minItems: "", maxItems: "", handout: "", normalize: false, rule: "", timeLimit: "" },
});

/** @param {string | undefined} text */
export const isConflict = (text) => text?.trim().toLowerCase() === CONFLICT;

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
  draft.items.splice(item, 1);
  for (const person of draft.people) {
    person.points.splice(item, 1);
    person.answers.splice(item, 1);
  }
  draft.apart = draft.apart.filter((pair) => !pair.includes(item)).map((pair) => pair.map((other) => (other > item ? other - 1 : other)));
}

/**
 * The indexes of the people and items that count: a row or column left empty does not.
 * @param {Draft} draft
 */
export function inUse(draft) {
  return {
    people: [...draft.people.keys()].filter((index) => isFilled(draft.people[index].name) || draft.people[index][draft.mode].some(isFilled)),
    items: [...draft.items.keys()].filter((index) => isFilled(draft.items[index].name) || draft.people.some((person) => isFilled(person[draft.mode][index]))),
  };
}

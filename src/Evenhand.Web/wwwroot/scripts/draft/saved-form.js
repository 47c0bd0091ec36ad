// The draft as text, for the browser's storage and for a file.

import { likelyCurrency } from "../common/amount.js";
import { WAYS } from "../common/jobs.js";
import { blankDraft, blankItem, blankOptions, blankPerson } from "./draft.js";
import { wholeNumberFault } from "./faults.js";
import { ANSWERS } from "./preferences.js";

/** @import { Draft } from "./draft.js" */

/** Raise it when the form changes, and go on reading the earlier ones. */
const VERSION = 3;

/** Every version starts with the key that names it, within this many bytes. */
const OPENING_BYTES = 100;

/** @param {Draft} draft */
export const write = (draft) => JSON.stringify({ evenhandDraft: VERSION, ...draft });

/**
 * Whether the file is a saved draft, of whatever version.
 * @param {Blob} file
 */
export const isDraft = async (file) => /^\s*\{\s*"evenhandDraft"/.test(await file.slice(0, OPENING_BYTES).text());

/**
 * @param {string} text
 * @returns {Draft}
 * @throws {Error} With a clause that says why the text cannot be used.
 */
export function read(text) {
  const { evenhandDraft: version, ...saved } = parseObject(text);
  if (typeof version === "number" && version > VERSION) {
    throw new Error("it was saved by a newer version of Evenhand");
  }
  const draft = version === 1 ? fromVersion2(fromVersion1(saved)) : version === 2 ? fromVersion2(saved) : saved;
  if (![1, 2, VERSION].includes(version) || !fits(draft, shape()) || !isConsistent(draft)) {
    throw new Error("it is damaged");
  }
  return draft;
}

/**
 * Version 3 adds the order of turns and the seed, which was always 0.
 * @param {any} saved
 */
export const fromVersion2 = (saved) => ({ ...saved, options: { ...saved.options, order: "", seed: "0" } });

/**
 * Version 2 only adds fields, which start blank. Whatever version 1 had and this draft lacks stays missing, so that damage still shows.
 * @param {any} saved
 */
function fromVersion1(saved) {
  /** @type {(entry: object, blank: object, fields: string) => object} */
  const filled = (entry, blank, fields) =>
    ({ ...entry, ...Object.fromEntries(Object.entries(blank).filter(([name]) => !fields.split(" ").includes(name))) });
  /** @type {(list: unknown, blank: () => object, fields: string) => unknown} */
  const eachFilled = (list, blank, fields) => (Array.isArray(list) ? list.map((entry) => filled(entry, blank(), fields)) : list);
  const options = { ...blankOptions(), currency: likelyCurrency() };
  return {
    ...filled(saved, blankDraft(), "mode people items apart categoryLimits options"),
    people: eachFilled(saved.people, blankPerson, "name minItems maxItems entitlement points answers"),
    items: eachFilled(saved.items, blankItem, "name copies category"),
    options: filled(saved.options, options, "budget copies minItems maxItems handout normalize rule timeLimit"),
  };
}

/** @param {string} text */
function parseObject(text) {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}

/** @returns {Draft} */
const shape = () => ({
  ...blankDraft(),
  people: [{ ...blankPerson(), pins: [0], points: [""], answers: [""] }],
  items: [blankItem()],
  apart: [[0]],
  categoryLimits: [{ category: "", most: "" }],
  groups: [{ name: "", items: [0], most: "" }],
  doubts: [""],
});

/**
 * Whether the value has the sample's fields and types, all the way down.
 * @param {unknown} value
 * @param {unknown} sample
 * @returns {boolean}
 */
function fits(value, sample) {
  if (Array.isArray(sample)) {
    return Array.isArray(value) && value.every((entry) => fits(entry, sample[0]));
  }
  if (sample instanceof Object) {
    return value instanceof Object && Object.entries(sample).every(([name, field]) => fits(Reflect.get(value, name), field));
  }
  return typeof value === typeof sample;
}

/** @param {Draft} draft */
function isConsistent({ mode, people, items, apart, groups }) {
  return Object.hasOwn(WAYS, mode)
    && people.length > 0
    && items.length > 0
    && people.every(({ points, answers }) => Math.max(points.length, answers.length) <= items.length)
    && people.every(({ answers }) => answers.every((answer) => Object.hasOwn(ANSWERS, answer)))
    && groups.every(({ most }) => !wholeNumberFault(most))
    && apart.every((pair) => pair.length === 2)
    && [...apart, ...people.map(({ pins }) => pins), ...groups.map((group) => group.items)].flat().every((item) => item in items);
}

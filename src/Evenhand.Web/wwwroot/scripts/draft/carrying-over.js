// A file that is read again, or a newer export of the same poll, takes over what the user has added to the table before it.

import { blankOptions, isFilled, setPin } from "./draft.js";

/** @import { Draft } from "./draft.js" */

/** These say what a file's figures mean, so they come from the file. */
const OF_THE_FILE = ["budget", "currency", "rankWorths"];

/**
 * Whether at least half of the people and half of the items of one table are in the other.
 * @param {Draft} earlier
 * @param {Draft} later
 */
export function areAlike(earlier, later) {
  return /** @type {const} */ (["people", "items"]).every((kind) => {
    const known = new Set(later[kind].map(({ name }) => name.trim()));
    const names = earlier[kind].map(({ name }) => name.trim()).filter(isFilled);
    return names.length > 0 && 2 * names.filter((name) => known.has(name)).length >= names.length;
  });
}

/**
 * Returns whether there was anything to carry over.
 * @param {Draft} earlier
 * @param {Draft | null} asOpened The earlier table before the user changed it, if that is known.
 * @param {Draft} later
 */
export function carryOver(earlier, asOpened, later) {
  // Reading a file again must not be a way to draw again.
  later.options.seed = earlier.options.seed;
  const untouched = asOpened?.options ?? blankOptions();
  const settings = Object.entries(earlier.options).filter(([name, value]) =>
    !OF_THE_FILE.includes(name) && value !== Reflect.get(untouched, name) && value !== Reflect.get(later.options, name));
  Object.assign(later.options, Object.fromEntries(settings));
  const ofTheFile = new Set(pinsOf(asOpened).map((pair) => JSON.stringify(pair)));
  const pins = pinsOf(earlier).filter((pair) => !ofTheFile.has(JSON.stringify(pair)) && setPin(later, pair, true));
  return settings.length + pins.length > 0;
}

/** @param {Draft | null} table */
const pinsOf = (table) => table?.people.flatMap(({ name, pins }) => pins.map((item) => ({ person: name.trim(), item: table.items[item].name.trim() }))) ?? [];

// Counts, lists and names as they stand in sentences.

/** @type {(number: number, one: string, many?: string) => string} */
export const count = (number, one, many = `${one}s`) => `${number} ${number === 1 ? one : many}`;

/** @param {number} number */
export const people = (number) => count(number, "person", "people");

/**
 * Files often number people and items, and "7 goes to 2" is no sentence.
 * @param {string} name
 */
export const isNumber = (name) => /^\d+$/.test(name);

/** @param {string} words */
export const capital = (words) => words.charAt(0).toUpperCase() + words.slice(1);

/**
 * @param {string} name
 * @param {string} noun What it is the name of.
 */
export const called = (name, noun) => (isNumber(name) ? `${capital(noun)} ${name}` : name);

/** @param {number} rank */
export function ordinal(rank) {
  const endings = new Map([["one", "st"], ["two", "nd"], ["few", "rd"]]);
  return `${rank}${endings.get(new Intl.PluralRules("en", { type: "ordinal" }).select(rank)) ?? "th"}`;
}

/**
 * The whole words with which all of several long names begin, such as "June 2026 ". Lists leave them out.
 * @param {string[]} names
 */
export function sharedStart(names) {
  const words = names.length < 3 ? [] : names[0].split(/(?<= )/);
  const starts = words.slice(0, -2).map((_, last) => words.slice(0, last + 1).join(""));
  return starts.findLast((start) => names.every((name) => name.startsWith(start) && name.slice(start.length).includes(" "))) ?? "";
}

/**
 * A name without the start that it shares with the others, and with its hours on one line.
 * @param {string} name
 * @param {string} start
 */
export const shortName = (name, start) => name.replace(start, "").replace(/(?<=\d:\d\d) ?[–-] ?(?=\d+:)/, "\u2060–\u2060");

/**
 * "Ann, Raj, Mei and 12 more".
 * @param {string[]} names
 */
export function someOf(names) {
  return names.length <= 4 ? names.join(", ") : `${names.slice(0, 3).join(", ")} and ${names.length - 3} more`;
}

/**
 * Makes a sentence of one of the library's clauses.
 * @param {string} clause
 */
export function sentence(clause) {
  return capital(clause) + (/[.?!]$/.test(clause) ? "" : ".");
}

const RULE_TITLES = new Map([
  ["best-ef1", "Best fair division"],
  ["least-envy", "As little envy as possible"],
  ["round-robin", "Taking turns"],
  ["m2rr", "Taking turns, for two"],
  ["rmm", "Matching in rounds"],
  ["max-welfare", "Highest total, fair or not"],
  ["envy-cycle", "Swapping away envy"],
  ["nash", "Balanced (Nash)"],
  ["leximin", "Worst off first"],
  ["maximin-share", "Guaranteed shares"],
  ["best-efx", "Stricter about envy"],
  ["best-envy-free", "No envy at all"],
  ["adjusted-winner", "Adjusted winner, for two"],
  ["three-piles", "Three piles, for three"],
  ["tickets", "Claiming by tickets"],
  ["lottery", "A fair lottery"],
]);

export const SPECIALIST_RULES = "Specialist rules, from research";

/** @param {string} id */
export const ruleTitle = (id) => RULE_TITLES.get(id) ?? id;

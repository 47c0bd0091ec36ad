// The readers' messages name the command line's flags. The page offers buttons instead, so it words them without.

import { messageOf, Problem } from "./problem.js";
import { sentence } from "./words.js";

/** @typedef {{ option: string, value: string | null }} Setting */
/** @typedef {{ flags: string, settings: Setting[], outcome?: string | null, confirms?: boolean }} Remedy */
/** @typedef {{ kind: string, text: string, statement?: string, doubt: boolean, subjects: string[], remedies: Remedy[] }} Message */

/** @type {Record<string, string | undefined>} What the page calls each option, where that is not just its name. */
const OPTION_NAMES = {
  levels: "what words are worth",
  transpose: "swapping people and items",
  header: "a first row of headings",
  row_names: "a first column of names",
  agent_column: "the column of people",
  item_column: "the column of items",
  value_column: "the column of values",
  ignore: "leaving out",
  keep: "keeping",
  role: "the choice for a column",
  delimiter: "what splits the cells",
  round: "rounding",
  chores: "reading them as dislikes",
  normalize: "giving everyone the same say",
  max_payment: "payments",
  max_per_day: "the most a day",
  max_per_week: "the most a week",
  no_overlap: "ruling out overlaps",
  constraints: "a side table",
};

/** @type {Record<string, ((message: Message) => string) | undefined>} For those that make no sense with their flags cut out. */
const OWN_WORDS = {
  "unsure-of-decimal-mark": ({ subjects }) => `“${subjects[0]}” can be read in two ways. Which mark comes before the decimals?`,
  "item-like-cash": ({ subjects }) => `Everyone values “${subjects[0]}” alike. As an item it goes whole to one person.`,
};

const FLAG = /(?<=^|[\s(])--[a-z][a-z-]*/g;

/**
 * The message up to its first full stop or semicolon, and whatever else of it names no flag.
 * @param {Message} message
 */
export function plainText(message) {
  const { kind, statement: text = message.text, remedies } = message;
  const ownWords = OWN_WORDS[kind];
  if (ownWords) {
    return ownWords(message);
  }
  const hasFlag = (/** @type {string} */ clause) => remedies.some(({ flags }) => clause.includes(flags.split(" ")[0]));
  const clauses = text.split(/(?<=[.;]) /).filter((clause, place) => place === 0 || !hasFlag(clause));
  return sentence(withoutFlags(clauses.join(" ").replace(/;$/, "").replace(/; (?=[A-Z])/g, ". ")));
}

/**
 * What went wrong, with its place in the file if it has one.
 * @param {unknown} error
 */
export function plainFailure(error) {
  const { detail = "", cause, fault } = error instanceof Problem ? error.details : {};
  if (!fault || !cause) {
    return withoutFlags(messageOf(error));
  }
  const place = /, ((?:sheet|row|line|column) .*): $/.exec(detail.slice(0, -cause.length))?.[1];
  return `${plainText(fault)}${place ? ` See ${place}.` : ""}`;
}

/** @param {string} text */
function withoutFlags(text) {
  return text.replace(FLAG, (flag) => {
    const option = flag.slice(2).replaceAll("-", "_");
    return OPTION_NAMES[option] ?? OPTION_NAMES[option.replace(/^no_/, "")] ?? `the ${option.replaceAll("_", " ")}`;
  });
}

// The questions that settle how a file is read.

import { readAmount } from "../common/amount.js";
import { h } from "../common/dom.js";
import { toText } from "../common/exact.js";
import { count } from "../common/words.js";
import { answerOf, ANSWERS } from "../draft/preferences.js";
import { markFault } from "./field-fault.js";

/** @import { Remedy } from "../common/messages.js" */
/** @import { Choices } from "./remedies.js" */

/** @type {{ name: string, label: string, example?: string, answers?: Record<string, string> }[]} Each is a parameter of the reading. */
const QUESTIONS = [
  { name: "transpose", label: "People are in", answers: { false: "rows", true: "columns" } },
  { name: "header", label: "First row has headings", answers: { true: "yes", false: "no" } },
  { name: "row_names", label: "First column has names", answers: { true: "yes", false: "no" } },
  { name: "ranks", label: "The numbers are", answers: { true: "ranks: 1 is best", false: "points: higher is better" } },
  { name: "ticks", label: "A tick means", answers: { free: "they can", busy: "they can’t" } },
  { name: "decimal_mark", label: "Decimals follow a", answers: { point: "point: 1.5", comma: "comma: 1,5" } },
  { name: "round", label: "Decimal places to round to", example: "6" },
  { name: "sheet", label: "Sheet", example: "name or number" },
  { name: "levels", label: "What words are worth", example: "love=3,like=1" },
  { name: "agent_column", label: "Column of people", example: "heading or number" },
  { name: "item_column", label: "Column of items", example: "heading or number" },
  { name: "value_column", label: "Column of values", example: "heading or number" },
  { name: "role", label: "What a column holds", example: "slots=max-items; 2-4=choice" },
  { name: "ignore", label: "Leave out", example: "Age; Phone" },
  { name: "keep", label: "Keep as an item or person", example: "Notes; Total" },
  { name: "delimiter", label: "Cells are split by", example: "; or tab" },
  { name: "encoding", label: "Encoding", example: "windows-1250" },
];

/**
 * @param {Choices} choices
 * @param {(choices: Choices) => void} retry
 * @param {Remedy[]} remedies If one of them needs something typed, the form starts open, with that field first.
 */
export function readingForm(choices, retry, remedies) {
  const needed = remedies.flatMap(({ settings }) => settings).filter(({ value }) => value === null).map(({ option }) => option);
  const isNeeded = QUESTIONS.map(({ name }) => needed.includes(name));
  const controls = QUESTIONS.map(({ name, example, answers }) => (answers
    ? h("select", {}, Object.entries({ "": "find out", ...answers }).map(([value, text]) => h("option", { value, selected: choices[name] === value }, text)))
    : h("input", { placeholder: example, value: choices[name] })));
  const fields = QUESTIONS.map(({ label }, index) => h("label", { class: "field" }, label, controls[index]));
  const ordered = [true, false].flatMap((first) => fields.filter((_, index) => isNeeded[index] === first));
  const submit = () => retry({ ...choices, ...Object.fromEntries(QUESTIONS.map(({ name }, index) => [name, controls[index].value])) });
  return h("details", { open: isNeeded.includes(true) }, h("summary", {}, "Read it another way"), form(ordered, "Read it again", submit));
}

/**
 * @param {{ word: string, count: number }[]} unknown
 * @param {Choices} choices
 * @param {(choices: Choices) => void} retry
 */
export function wordsForm(unknown, choices, retry) {
  const inputs = unknown.map(() => h("input", { list: "word-meanings", placeholder: "yes, maybe, no or a number", autocomplete: "off" }));
  const fields = unknown.map(({ word, count: times }, index) => h("label", { class: "field" }, `“${word}” (${count(times, "time")})`, inputs[index]));
  return form(fields, "Use these values", () => {
    const worths = inputs.map((input) => worthOf(input.value));
    inputs.forEach((input, index) => markFault(input, worths[index] === null ? "Enter yes, maybe, no, can’t or a number." : null));
    if (!worths.includes(null)) {
      const levels = unknown.map(({ word }, index) => `${word}=${worths[index]}`);
      retry({ ...choices, levels: [choices.levels, ...levels].filter(Boolean).join(",") });
    }
  });
}

/** @param {string} text */
function worthOf(text) {
  if (text.trim() === "") {
    return null;
  }
  const answer = answerOf(text);
  if (answer !== undefined) {
    return answer === "x" ? "conflict" : ANSWERS[answer].points || "0";
  }
  const amount = readAmount(text);
  return amount && toText(amount.value);
}

/**
 * @param {HTMLElement[]} fields
 * @param {string} action
 * @param {() => void} submit
 */
function form(fields, action, submit) {
  const element = h("form", {}, h("div", { class: "fields" }, fields), h("button", { class: "primary" }, action));
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
  });
  return element;
}

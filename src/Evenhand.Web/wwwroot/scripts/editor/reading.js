// Shows how a file was read: what each column was taken for, the notes, and the questions to answer before dividing.

import { button, byId, fill, h, icon } from "../common/dom.js";
import { plainText } from "../common/messages.js";
import { notice } from "../common/notice.js";
import { called, count, sharedStart, shortName, someOf } from "../common/words.js";
import { inUse } from "../draft/draft.js";
import { changed, currentJob, draft, onChange } from "../draft/store.js";
import { startOfItems } from "./grid-cells.js";
import { readingForm } from "./import-forms.js";
import { remedyButtons, ROLES, withSettings } from "./remedies.js";

/** @import { Message } from "../common/messages.js" */
/** @import { Choices } from "./remedies.js" */
/** @typedef {{ number: number, name: string, role: string, reason: string }} Column */
/** @typedef {{ layout: string, tables: { columns: Column[] }[], notes: Message[], read_back: Message }} Reading */

const COLUMNS_AT_FIRST = 40;
const COLUMNS_ADDED = 200;

/** @type {Record<string, string | undefined>} The notes that are asked although they are no doubts, and the answer that changes nothing. */
const ASKED_NOTES = { "may-be-chores": "Higher means more wanted", "item-like-cash": "It is an item" };

const panel = byId("reading", HTMLElement);
const questions = byId("questions", HTMLElement);

/** @type {Map<string, () => HTMLElement[]>} The answers to each doubt, for as long as the file is at hand. */
let answers = new Map();

export function startReading() {
  onChange((change) => change !== "typed" && drawQuestions());
  drawQuestions();
}

/** @param {Message} message */
export const isQuestion = ({ doubt, kind }) => doubt || kind in ASKED_NOTES;

export function clearReading() {
  answers = new Map();
  fill(panel);
  drawQuestions();
}

export const revealQuestion = () => questions.querySelector("button")?.focus();

/**
 * @param {string} name
 * @param {Reading} reading
 * @param {{ choices: Choices, retry: (choices: Choices) => unknown, hasCarried: boolean }} attempt
 */
export function showReading(name, { layout, tables: [table], notes, read_back: readBack }, { choices, retry, hasCarried }) {
  answers = new Map(notes.filter(isQuestion).map((note) => [plainText(note), () => answersTo(note, choices, retry)]));
  drawQuestions();

  const { terms } = currentJob();
  const used = inUse(draft);
  const people = used.people.map((index) => called(draft.people[index].name, terms.person));
  const start = startOfItems();
  const items = used.items.map((index) => called(shortName(draft.items[index].name, start), terms.item));
  const remarks = notes.filter((note) => !isQuestion(note));
  // Only a grid can be read the other way round.
  const direction = /people in (rows|columns)/.exec(layout)?.[1];
  const swap = () => retry({ ...choices, transpose: String(direction === "rows") });
  // Swapping has a button of its own.
  const meanings = remedyButtons({ ...readBack, remedies: readBack.remedies.filter(({ flags }) => flags !== "--transpose") }, choices, retry);
  /** @param {Message} note */
  const remark = (note) => h("li", {}, plainText(note), " ", remedyButtons(note, choices, retry));

  fill(panel, h("div", { class: "sheet reading" },
    h("div", { class: "summary" },
      h("p", {}, h("strong", {}, `Read ${name} as ${layout}.`, hasCarried && " Your settings and pins are kept."),
        h("small", {}, `${count(people.length, terms.person, terms.people)}: ${someOf(people)}`),
        h("small", {}, `${count(items.length, terms.item)}: ${someOf(items)}`)),
      direction !== undefined && button(`Swap ${terms.people} and ${terms.items}`, swap, { class: "small" }),
      button(icon("close"), () => fill(panel), { class: "square quiet", "aria-label": "Hide how the file was read" })),
    h("p", { class: "read-back" }, readBack.statement),
    meanings.length > 0 && h("div", { class: "actions" }, meanings),
    table && columnStrip(table.columns, (column, role) => retry(withSettings(choices, [{ option: "role", value: `${column}=${role}` }]))),
    h("div", { class: "folds" },
      remarks.length > 0 && h("details", {}, h("summary", {}, count(remarks.length, "note")), h("ul", {}, remarks.map(remark))),
      layout !== "JSON" && readingForm(choices, retry, []))));
}

/**
 * @param {Column[]} columns
 * @param {(column: number, role: string) => unknown} assign
 */
function columnStrip(columns, assign) {
  const strip = h("ul", { class: "columns", "aria-label": "What each column holds" });
  const start = sharedStart(columns.filter(({ role }) => role === "value").map(({ name }) => name));
  /** @param {Column} column */
  const entry = ({ number, name, role, reason }) => {
    const roles = Object.entries(ROLES).map(([value, text]) => h("option", { value, selected: value === role }, text));
    const heading = name || `Column ${number}`;
    /** @type {HTMLSelectElement} */
    const choice = h("select", { title: reason, "aria-label": `What “${heading}” holds`, change: () => assign(number, choice.value) }, roles);
    return h("li", { "data-role": role }, h("span", { title: name }, role === "value" ? shortName(heading, start) : heading), choice);
  };
  /** @type {(shown: number) => void} */
  const draw = (shown) => fill(strip,
    columns.slice(0, shown).map(entry),
    shown < columns.length && h("li", {}, button(`${columns.length - shown} more`, () => draw(shown + COLUMNS_ADDED), { class: "link" })));
  draw(COLUMNS_AT_FIRST);
  return strip;
}

/**
 * @param {Message} note
 * @param {Choices} choices
 * @param {(choices: Choices) => unknown} retry
 */
function answersTo(note, choices, retry) {
  const others = remedyButtons(note, choices, retry);
  return note.remedies.some(({ confirms }) => confirms) ? others : [...others, acceptance(plainText(note), ASKED_NOTES[note.kind])];
}

/** @param {string} doubt */
function acceptance(doubt, label = "It is right as it is") {
  return button(label, () => {
    draft.doubts = draft.doubts.filter((other) => other !== doubt);
    changed("reshaped");
    (questions.querySelector("button") ?? byId("divide", HTMLElement)).focus();
  });
}

function drawQuestions() {
  fill(questions, draft.doubts.map((doubt) => notice("warn", [
    h("p", {}, h("strong", {}, "Was this read correctly? "), doubt, !answers.has(doubt) && " To read it another way, open the file again."),
    h("div", { class: "actions" }, answers.get(doubt)?.() ?? acceptance(doubt)),
  ])));
}

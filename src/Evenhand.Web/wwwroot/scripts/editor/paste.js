// Pasting from a spreadsheet. Bare figures or a list of names fill the grid from the focused cell; anything else is read like a file.

import { byId } from "../common/dom.js";
import { count } from "../common/words.js";
import { blankItem, blankPerson } from "../draft/draft.js";
import { fieldOf, placeOf, setText } from "../draft/places.js";
import { answerOf } from "../draft/preferences.js";
import { draft } from "../draft/store.js";
import { openFile } from "./import.js";
import { undoably } from "./undo.js";

/** @import { Place } from "../draft/places.js" */

export function startPaste() {
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const rows = text.replace(/[\r\n]+$/, "").split(/\r\n|\r|\n/).map((line) => line.split("\t"));
    const place = placeOf(event.target);
    const isOtherField = !place && event.target instanceof Element && event.target.matches("input, textarea");
    if (rows.flat().length > 1 && !isOtherField) {
      event.preventDefault();
      if (!place || !fillFrom(place, rows)) {
        openPasted(text);
      }
    }
  });

  const dialog = byId("paste-dialog", HTMLDialogElement);
  const box = byId("paste-text", HTMLTextAreaElement);
  byId("paste", HTMLElement).addEventListener("click", () => dialog.showModal());
  byId("paste-form", HTMLElement).addEventListener("submit", () => openPasted(box.value));
}

/** @param {string} text */
function openPasted(text) {
  openFile(new File([text], "the pasted table"));
}

/**
 * Returns false if the text is not of a kind that belongs at this place.
 * @param {Place} place
 * @param {string[][]} rows
 */
function fillFrom(place, rows) {
  const cells = rows.flat().map((cell) => cell.trim());
  const isList = (rows.length === 1 || cells.length === rows.length) && !cells.some((cell) => cell.startsWith("\""));
  const { row, column } = place;
  if (fieldOf(place) === "name" && isList && !isCommaTable(rows)) {
    /** @type {(offset: number) => Place} */
    const next = (offset) => (typeof row === "number" ? { row: row + offset, column } : { row, column: Number(column) + offset });
    undoably(`Pasted ${count(cells.length, "name")}.`, () => cells.forEach((name, offset) => put(next(offset), name)));
    return true;
  }
  if (typeof row === "number" && typeof column === "number" && cells.every((cell) => asValue(cell) !== undefined)) {
    undoably(`Pasted ${count(cells.length, "cell")}.`, () =>
      rows.forEach((line, down) => line.forEach((cell, across) => put({ row: row + down, column: column + across }, asValue(cell) ?? ""))));
    return true;
  }
  return false;
}

/** @param {string[][]} rows */
const isCommaTable = (rows) => rows.length > 1 && rows.every(([line]) => /[,;]/.test(line));

/**
 * What a pasted cell becomes in the grid, or undefined if it is no preference. A doubtful figure goes in as it is, and gets its error there.
 * @param {string} cell
 */
function asValue(cell) {
  if (draft.mode === "answers") {
    return answerOf(cell);
  }
  return /^[\d\s.,/%\p{Sc}x-]*$/iu.test(cell) ? cell.trim() : undefined;
}

/**
 * @param {Place} place
 * @param {string} text
 */
function put(place, text) {
  while (typeof place.row === "number" && draft.items.length <= place.row) {
    draft.items.push(blankItem());
  }
  while (typeof place.column === "number" && draft.people.length <= place.column) {
    draft.people.push(blankPerson());
  }
  setText(draft, place, text);
}

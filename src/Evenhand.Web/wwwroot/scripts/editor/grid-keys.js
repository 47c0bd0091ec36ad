// The grid's keys: arrows and Enter move, letters answer, Escape leaves.

import { byId } from "../common/dom.js";
import { isFilled } from "../draft/draft.js";
import { fieldOf, placeOf } from "../draft/places.js";
import { answerOf } from "../draft/preferences.js";
import { draft } from "../draft/store.js";
import { axes, focusAt, table } from "./grid.js";
import { addItem, setAnswer } from "./grid-edits.js";

/** @import { Place } from "../draft/places.js" */

/** @type {Record<string, [number, number] | undefined>} */
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export function startKeys() {
  table.addEventListener("keydown", (event) => {
    const place = placeOf(event.target);
    const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.isComposing);
    if (place && isPlain && event.target instanceof HTMLElement && handle(event, event.target, place)) {
      event.preventDefault();
    }
  });
}

/**
 * Returns whether the key was used.
 * @param {KeyboardEvent} event
 * @param {HTMLElement} control
 * @param {Place} place
 */
function handle({ key, shiftKey }, control, place) {
  const step = STEPS[key];
  if (key === "Escape") {
    byId("divide", HTMLElement).focus();
  } else if (step && !shiftKey && !movesCaret(control, step[1])) {
    move(place, step);
  } else if (key === "Enter" && control instanceof HTMLInputElement) {
    enter(place, shiftKey ? -1 : 1);
  } else {
    return fieldOf(place) === "value" && draft.mode === "answers" && answerByKey(control, place, key);
  }
  return true;
}

/**
 * @param {HTMLElement} control
 * @param {Place} place
 * @param {string} key
 */
function answerByKey(control, place, key) {
  const answer = key === "Backspace" || key === "Delete" ? "" : key === " " ? undefined : answerOf(key);
  if (answer !== undefined) {
    setAnswer(control, place, answer);
  }
  return answer !== undefined;
}

/**
 * Left and right belong to the text while the caret is inside it.
 * @param {HTMLElement} control
 * @param {number} across
 */
function movesCaret(control, across) {
  if (across === 0 || !(control instanceof HTMLInputElement)) {
    return false;
  }
  return across < 0 ? control.selectionStart !== 0 : control.selectionEnd !== control.value.length;
}

/**
 * Goes to the next figure down. After the last item's name it adds an item; after a person's last figure it goes to the next person.
 * @param {Place} place
 * @param {number} direction
 */
function enter(place, direction) {
  const { row, column } = place;
  if (direction < 0 || row !== draft.items.length - 1) {
    move(place, [direction, 0]);
  } else if (column === "name" && isFilled(draft.items[row].name)) {
    addItem();
  } else if (typeof column === "number" && column + 1 < draft.people.length) {
    focusAt({ row: isFilled(draft.people[column + 1].name) ? 0 : "name", column: column + 1 });
  }
}

/**
 * @param {Place} place
 * @param {[number, number]} step
 */
function move(place, [down, across]) {
  const { rows, columns } = axes();
  const row = rows[rows.indexOf(place.row) + down];
  const column = columns[columns.indexOf(place.column) + across];
  // Where a fact about people meets a fact about items there is no cell.
  if (row !== undefined && column !== undefined && (typeof row === "number" || typeof column === "number")) {
    focusAt({ row, column });
  }
}

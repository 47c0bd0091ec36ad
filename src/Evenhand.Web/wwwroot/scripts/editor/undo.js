// Makes a sweeping change to the draft, and offers to take it back.

import { button, byId, fill, h, icon } from "../common/dom.js";
import { changed, draft, onChange, replace } from "../draft/store.js";

const toast = byId("undo", HTMLElement);

// Undoing after a later edit would throw that edit away.
onChange(withdrawUndo);

export function withdrawUndo() {
  fill(toast);
}

/**
 * @param {string} message What was done.
 * @param {() => void} edit
 */
export function undoably(message, edit) {
  const before = structuredClone(draft);
  edit();
  changed("reshaped");
  fill(toast, h("div", { class: "toast" },
    h("span", {}, message),
    button("Undo", () => replace(before)),
    button(icon("close"), withdrawUndo, { class: "square quiet", "aria-label": "Dismiss" })));
}

// Opening a file or an example takes the place of the user's own table. That table is put aside here, and can be brought back until the page closes.

import { byId } from "../common/dom.js";
import { inUse } from "../draft/draft.js";
import { draft, onChange, replace } from "../draft/store.js";
import { undoably } from "./undo.js";

/** @import { Draft } from "../draft/draft.js" */

const bringBack = byId("bring-back", HTMLElement);

/** @type {Draft | null} */
let shelved = null;
/** A table that is just as it was opened can be opened again, and is not worth the shelf. */
let asOpened = false;

onChange(() => (asOpened = false));

bringBack.addEventListener("click", () => {
  if (shelved) {
    openDraft("Brought back your earlier table.", shelved);
    asOpened = false;
  }
});

/**
 * @param {string} message What was done.
 * @param {Draft} next
 */
export function openDraft(message, next) {
  const { people, items } = inUse(draft);
  shelved = !asOpened && people.length + items.length > 0 ? draft : shelved === next ? null : shelved;
  bringBack.hidden = shelved === null;
  undoably(message, () => replace(next));
  asOpened = true;
}

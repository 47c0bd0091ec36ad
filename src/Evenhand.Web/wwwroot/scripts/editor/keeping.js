// Keeps the draft in this browser's storage. A draft that cannot be read is never written over, and one that cannot be stored is offered as a file.

import { button, byId, fill, saveFile } from "../common/dom.js";
import { notice } from "../common/notice.js";
import { messageOf } from "../common/server.js";
import * as savedForm from "../draft/saved-form.js";
import { draft, onChange, replace } from "../draft/store.js";

const KEY = "evenhand.draft";
const PAUSE_MS = 300;
const NO_ROOM = "This browser can’t keep your table, so it would be lost on closing the page. Save it as a file, which you can open here later.";

const warning = byId("storage-warning", HTMLElement);
let unsaved = false;
let holdingUnreadable = false;
let timer = 0;

export function keepDraft() {
  restore();
  onChange(() => {
    unsaved = true;
    clearTimeout(timer);
    timer = setTimeout(save, PAUSE_MS);
  });
  document.addEventListener("visibilitychange", save);
  addEventListener("pagehide", save);
  addEventListener("beforeunload", (event) => {
    save();
    if (unsaved) {
      event.preventDefault();
    }
  });
  // Follow another tab, so that this one does not later write an older draft over its work.
  addEventListener("storage", (event) => event.key === KEY && !unsaved && restore());
}

export function downloadDraft() {
  save();
  offerFile(savedForm.write(draft));
  unsaved = false;
}

/** @param {string} text */
function offerFile(text) {
  saveFile(new Blob([text], { type: "application/json" }), "evenhand-table.json");
}

function stored() {
  try {
    return localStorage.getItem(KEY);
  } catch {
    // Storage is switched off. The first attempt to save will say so.
    return null;
  }
}

function restore() {
  const text = stored();
  try {
    if (text !== null) {
      replace(savedForm.read(text));
      unsaved = holdingUnreadable = false;
      fill(warning);
    }
  } catch (error) {
    holdUnreadable(text ?? "", messageOf(error));
  }
}

/**
 * @param {string} text
 * @param {string} reason
 */
function holdUnreadable(text, reason) {
  holdingUnreadable = true;
  const release = () => {
    holdingUnreadable = false;
    unsaved = true;
    save();
  };
  fill(warning, notice("warn",
    [`The table kept in this browser can’t be opened: ${reason}. It has been left as it is, so what you enter now is not being kept.`],
    [button("Download it", () => offerFile(text)), button("Replace it with this table", release)]));
}

function save() {
  if (!unsaved || holdingUnreadable) {
    return;
  }
  try {
    localStorage.setItem(KEY, savedForm.write(draft));
    unsaved = false;
    fill(warning);
  } catch {
    if (!warning.textContent?.includes(NO_ROOM)) {
      fill(warning, notice("warn", [NO_ROOM], [button("Save it as a file", downloadDraft)]));
    }
  }
}

// Keeps the result on screen in this browser's storage, so that it is there after a reload. It can be found again, so one that does not
// fit, or cannot be read, is dropped without a word.

import * as storage from "../common/storage.js";
import * as savedForm from "../draft/saved-form.js";
import { RESULT_KEY } from "../editor/keeping.js";
import { onShown, setShown, shown } from "./shown.js";

/** Raise it when the form of a view changes. */
const VERSION = 2;

export function keepResult() {
  restore();
  onShown(() => {
    if (!shown || !storage.put(RESULT_KEY, JSON.stringify({ evenhandResult: VERSION, ...shown, story: undefined, before: undefined }))) {
      storage.remove(RESULT_KEY);
    }
  });
}

function restore() {
  try {
    const { evenhandResult: version, ...saved } = JSON.parse(storage.get(RESULT_KEY) ?? "{}");
    if (version === 1 || version === VERSION) {
      const kept = version === 1 ? fromVersion1(saved) : saved;
      setShown({ ...kept, table: savedForm.read(savedForm.write(kept.table)) });
    }
  } catch {
    setShown(null);
  }
}

/**
 * Its tables are drafts of version 2.
 * @param {any} saved
 */
function fromVersion1(saved) {
  /** @param {{ table: object }} state */
  const withNewTable = (state) => ({ ...state, table: savedForm.fromVersion2(state.table) });
  return { ...withNewTable(saved), moves: saved.moves.map(withNewTable) };
}

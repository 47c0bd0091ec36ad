// Downloads of exactly the division on screen.
// A rule's result cannot be made again on request (a stopped search never ends the same way twice), so its files arrive with it and wait here.
// A division with items moved is only audited, which does give the same answer each time, so its files are asked for when wanted.

import { byId, saveFile } from "../common/dom.js";
import { Problem } from "../common/server.js";

const FORMATS = ["xlsx", "csv", "html"];

/** The files that follow a result on its connection. */
export class ArrivingFiles {
  /** @type {Map<string, (file: Blob | string) => void>} */
  #deliver = new Map();
  /** @type {Map<string, Promise<Blob | string>>} A string says why there is no file. */
  #files = new Map(FORMATS.map((format) => [format, new Promise((resolve) => this.#deliver.set(format, resolve))]));

  /** @param {{ format: string, content?: string, refusal?: string }} file The content is in base64. */
  receive({ format, content, refusal }) {
    this.#deliver.get(format)?.(content === undefined ? refusal ?? "" : new Blob([bytesOf(content)]));
  }

  /** No more will come. */
  close() {
    this.#deliver.forEach((deliver) => deliver("This file did not arrive. Press Divide again."));
  }

  /** Waits until each file has arrived or is known not to. */
  settled() {
    return Promise.all(this.#files.values());
  }

  /** @param {string} format */
  async get(format) {
    const file = await this.#files.get(format);
    if (file instanceof Blob) {
      return file;
    }
    throw new Problem({ detail: file });
  }
}

/** @param {string} base64 */
function bytesOf(base64) {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

/**
 * @param {(format: string) => Promise<Blob>} fileOf
 * @param {(error: unknown) => void} failed
 */
export function startDownloads(fileOf, failed) {
  for (const format of FORMATS) {
    const control = byId(`download-${format}`, HTMLButtonElement);
    control.addEventListener("click", () => {
      control.setAttribute("aria-busy", "true");
      fileOf(format).then((file) => saveFile(file, `division.${format}`), failed).finally(() => control.removeAttribute("aria-busy"));
    });
  }
}

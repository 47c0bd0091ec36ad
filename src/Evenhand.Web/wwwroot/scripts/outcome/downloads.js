// Downloads of exactly the division on screen, listed as it is there.

import { avatar, button, h, icon, saveFile } from "../common/dom.js";
import { ask } from "../common/engine.js";
import { draft } from "../draft/store.js";
import { offerChoices } from "./choosing.js";
import { listing } from "./listing.js";
import { moneyOf } from "./moves.js";
import { showFailure } from "./search.js";
import { bodyOf } from "./snapshot.js";

/** @import { Shown } from "./shown.js" */
/** @import { Snapshot } from "./snapshot.js" */

const SYSTEMS = [
  { format: "hotcrp", name: "HotCRP", ending: "csv" },
  { format: "easychair", name: "EasyChair", ending: "csv" },
  { format: "openreview", name: "OpenReview", ending: "json" },
  { format: "cmt", name: "CMT", ending: "xml" },
];

const MOVED = "Some of this was moved by hand, so nothing is proved about its being the best.";

/**
 * @param {Shown} state
 * @param {Snapshot} snapshot
 */
export function downloadButtons(state, snapshot) {
  const { view, people, job } = snapshot;

  /** @type {(format: string, ending?: string, detail?: string, person?: string) => Promise<void>} */
  const download = async (format, ending = format, detail = "", person = "") => {
    const { verdict: { cost, proof, draw }, advice } = view.result;
    const { rule, seed } = state.view.result;
    const proved = [proof, advice.find(({ kind }) => kind === "no_even_division")?.text].filter(Boolean).join(" ");
    const claims = { cost, proof: state.moves.length > 0 ? MOVED : proved || null, rule, seed, draw };
    const title = draft.title.trim();
    const query = { format, title, person, date: today(), by_item: String(listing === "item") };
    try {
      const body = bodyOf(snapshot.table, { bundles: snapshot.bundles, money: moneyOf(state), previous: state.previous, claims });
      const { content } = await ask("file", query, body);
      // The name must not be that of the file with the preferences, which would be written over.
      saveFile(new Blob([bytesOf(content)]), `${[title, detail || "result"].filter(Boolean).join(" - ")}.${ending}`);
    } catch (error) {
      showFailure(error);
    }
  };

  const askWhoseCalendar = () => offerChoices({
    title: "Whose calendar?",
    lead: h("p", { class: "help" }, "Google Calendar, Outlook and Apple Calendar all import the file."),
    noun: job.terms.people,
    choices: [
      { name: "Everyone’s", detail: `Every ${job.terms.item}, with who has it`, choose: () => download("ics", "ics", "calendar") },
      ...people.map((name, person) =>
        ({ name, before: avatar(view.people[person], person), choose: () => download("ics", "ics", name, view.people[person]) })),
    ],
  });

  /** @param {boolean} isPossible */
  const systems = (isPossible) => SYSTEMS.filter(({ format }) => view.exports.includes(format) === isPossible)
    .map(({ format, name, ending }) => ({ name, choose: () => download(format, ending, name) }));
  const askWhichSystem = () => offerChoices({
    title: "Which system will import it?",
    choices: systems(true),
    folded: { title: "These need more than the table has", lead: "Choose one to see what is missing.", choices: systems(false) },
  });

  return [
    job.id === "reviews" && control("For the conference system", askWhichSystem, "primary"),
    view.exports.includes("ics") && control("Calendar file", askWhoseCalendar),
    control("Printable report", () => download("html")),
    control("Excel", () => download("xlsx")),
    control("CSV", () => download("csv")),
  ];
}

/**
 * @param {string} label
 * @param {() => unknown} act
 * @param {string} [style]
 */
function control(label, act, style) {
  const element = button([icon("download"), label], async () => {
    element.setAttribute("aria-busy", "true");
    await act();
    element.removeAttribute("aria-busy");
  }, { class: style });
  return element;
}

/** The date where the user is, as 2026-06-01. */
function today() {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, "2026-06-01".length);
}

/** @param {string} base64 */
function bytesOf(base64) {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

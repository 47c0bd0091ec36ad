// A division as a member sees it: her own share, who pays whom, and who gets what.

import { avatar, button, fill, h, icon, saveFile } from "../../scripts/common/dom.js";
import { notice } from "../../scripts/common/notice.js";
import { called, count } from "../../scripts/common/words.js";
import { attempting, help, panel } from "./parts.js";
import { ask, send } from "./server.js";
import { jobFor } from "./terms.js";

/** @import { Answer, Group, Result } from "./server.js" */

const FILES = new Map([
  ["csv", ["Spreadsheet", "csv"]],
  ["ics", ["Calendar", "ics"]],
  ["hotcrp", ["For HotCRP", "csv"]],
  ["easychair", ["For EasyChair", "csv"]],
  ["openreview", ["For OpenReview", "json"]],
  ["cmt", ["For CMT", "xml"]],
]);

/**
 * Where the group stands, unless it is simply waiting for answers or divided.
 * @param {Group} group
 */
export function stateNotice({ state, failure, attempts_left: left, result }) {
  const next = state === "failed" ? "No attempts are left. The organiser can make a new group."
    : `Answers can be changed before the next attempt${left === null ? "" : `, of which ${count(left, "is", "are")} left`}.`;
  return state === "dividing" ? notice("info", ["Working out the division. The result will appear here."])
    : failure ? notice("bad", [h("p", {}, h("strong", {}, "It could not be divided. "), failure), h("p", {}, next)])
    : state === "answering" && result !== null
      && notice("info", ["This group will be divided again. Until then, the division below stands."]);
}

/**
 * @param {Group} group
 * @param {string} secret
 */
export function resultPanels(group, secret) {
  const { result, explanation } = group;
  if (!result) {
    return [];
  }
  const fault = h("div", { role: "alert" });
  const downloads = result.files.filter((format) => group.terms.job === "reviews" || ["csv", "ics"].includes(format)).map((format) => {
    const [label, extension] = FILES.get(format) ?? [format, format];
    const save = async () =>
      saveFile(await (await send(`GET /api/group/file?format=${format}`, secret)).blob(), `${group.title}.${extension}`);
    return button([icon("download"), label], attempting(fault, save));
  });
  return [
    explanation && h("section", { class: `sheet panel own-share ${explanation.caution ? "warn" : "good"}` },
      h("h2", {}, explanation.title),
      h("p", {}, explanation.text),
      h("small", { class: "on-screen" }, "Only your private link shows this.")),
    result.payments && panel("Who pays whom",
      h("ul", { class: "payments" }, result.payments.map(({ sentence }) => h("li", {}, sentence))),
      result.payments.length === 0 && help("No money changes hands.")),
    result.changes && panel("What changed",
      h("ul", { class: "plain" }, result.changes.map(({ person, item, added }) =>
        h("li", {}, `${person} ${added ? "now has" : "no longer has"} ${item}.`))),
      result.changes.length === 0 && help("Nothing: everyone keeps what they had.")),
    panel(jobFor(group).outcome,
      notice(result.verdict.caution ? "warn" : "info", [h("strong", {}, `${result.verdict.title}. `), result.verdict.text]),
      holdings(group, result),
      Boolean(result.seed) && help(`Any tie was settled by a draw. The server drew its seed, ${result.seed}, after the answers were in.`),
      h("div", { class: "actions on-screen" }, downloads, button("Print", () => print())),
      fault),
    group.terms.open && group.state === "divided" && group.role !== "invitation" && everyonesAnswers(group, secret),
  ];
}

/**
 * @param {Group} group
 * @param {Result} result
 */
function holdings(group, { allocation, unallocated }) {
  const { listing, terms } = jobFor(group);
  /** @type {(names: string[], none: string) => HTMLElement} */
  const chips = (names, none) => (names.length > 0 ? h("ul", { class: "chips" }, names.map((name) => h("li", {}, name))) : help(none));
  /** @type {(name: string, ...content: (HTMLElement | false)[]) => HTMLElement} */
  const entry = (name, ...content) => h("div", { class: "label" }, h("h3", {}, name), content);
  const you = (/** @type {string} */ person) => (person === group.you ? `${person} (you)` : person);
  const shares = Object.entries(allocation);
  if (listing === "item") {
    const holders = new Map(Object.keys(unallocated).map((item) => [item, /** @type {string[]} */ ([])]));
    shares.forEach(([person, items]) => items.forEach((item) => holders.get(item)?.push(you(person))));
    return h("ul", { class: "rows holdings" }, [...holders].map(([item, people]) => h("li", {},
      entry(called(item, terms.item), chips(people, "Nobody")),
      unallocated[item] > 0 && h("span", { class: "tag due" }, `${count(unallocated[item], "place")} free`))));
  }
  const left = Object.keys(unallocated).filter((item) => unallocated[item] > 0);
  return h("ul", { class: "rows holdings" },
    shares.map(([person, items], place) => h("li", {}, avatar(person, place), entry(you(person), chips(items, `No ${terms.items}`)))),
    left.length > 0 && h("li", {}, entry("Left over", chips(left, ""))));
}

/**
 * @param {Group} group
 * @param {string} secret
 */
function everyonesAnswers(group, secret) {
  const place = h("div");
  const load = attempting(place, async () => {
    /** @type {Record<string, Answer>} */
    const answers = await ask("GET /api/group/answers", secret);
    const people = Object.entries(answers).map(([person, answer]) => ({ person, answer: new Map(Object.entries(answer)) }));
    const scroller = { class: "scroller", tabindex: 0, role: "region", "aria-label": "The answers" };
    fill(place, h("div", scroller, h("table", { class: "group-answers" },
      h("tr", {}, h("td"), people.map(({ person }) => h("th", { scope: "col" }, person))),
      group.items.map((item) => h("tr", {}, h("th", { scope: "row" }, item),
        people.map(({ answer }) => h("td", {}, `${answer.get(item) ?? ""}`)))))));
  });
  return h("div", { class: "sheet panel on-screen" }, h("details", { toggle: load }, h("summary", {}, "Everyone’s answers"), place));
}

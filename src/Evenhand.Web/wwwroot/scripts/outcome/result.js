// Draws the result's screen: the verdict, what is on offer, who gets what, and below that the evidence.

import { button, byId, fill, h } from "../common/dom.js";
import { notice } from "../common/notice.js";
import { allowResult, screen, show } from "../common/screens.js";
import { count, ruleTitle, sentence } from "../common/words.js";
import { draft, onChange } from "../draft/store.js";
import { changeList } from "./changes.js";
import { compareRules, keepComparisonFor } from "./comparison.js";
import { goBack } from "./dividing.js";
import { downloadButtons } from "./downloads.js";
import { drawEnvyMap } from "./envy-map.js";
import { drawListing } from "./listing.js";
import { moveReport } from "./moves.js";
import { askWhoDropsOut, offers } from "./offers.js";
import { isOutdated, onShown, shown, snapshotOf } from "./shown.js";
import { drawTradeoff, findTradeoff } from "./tradeoff.js";
import { evidenceTiles, verdictBanner } from "./verdict.js";

/** @import { Snapshot } from "./snapshot.js" */
/** @import { Result } from "./view.js" */

const MOST_VIOLATIONS_SHOWN = 8;

export function startResult() {
  byId("edit", HTMLElement).addEventListener("click", () => show("table"));
  byId("drop-out", HTMLElement).addEventListener("click", () => shown && askWhoDropsOut(snapshotOf(shown)));
  byId("show-tradeoff", HTMLElement).addEventListener("click", findTradeoff);
  byId("compare", HTMLElement).addEventListener("click", compareRules);
  onShown(draw);
  onChange(drawFrame);
  draw();
}

/** The parts that follow the table as it is now. */
function drawFrame() {
  byId("outdated", HTMLElement).hidden = !isOutdated();
  byId("result-name", HTMLElement).textContent = draft.title.trim();
}

function draw() {
  allowResult(shown !== null);
  drawFrame();
  if (!shown) {
    if (screen === "result") {
      show("table");
    }
    return;
  }
  const state = shown;
  const snapshot = snapshotOf(state);
  const { view, job, people, items } = snapshot;
  const { before, story, moves } = state;
  const hasDivision = view.shares.length > 0;
  const size = `${count(people.length, job.terms.person, job.terms.people)}, ${count(items.length, job.terms.item)}`;

  byId("result-title", HTMLElement).textContent = hasDivision ? job.outcome : "No result";
  byId("result-size", HTMLElement).textContent = size;
  const { rule = "", seed } = state.view.result;
  const origin = state.isPicked ? "Picked from the trade-off" : `Rule: ${ruleTitle(rule)}`;
  byId("result-rule", HTMLElement).textContent = seed ? `${origin}. Seed: ${seed}` : origin;
  fill(byId("downloads", HTMLElement), hasDivision && downloadButtons(state, snapshot));
  fill(byId("story", HTMLElement), story && [story, " ", before && button("Go back", () => goBack(before), { class: "link" })]);
  fill(byId("verdict", HTMLElement), verdictBanner(snapshot, moves.length > 0), violations(view.result));
  fill(byId("offers", HTMLElement), offers(state, snapshot));
  fill(byId("changes", HTMLElement), changeList(snapshot));
  fill(byId("payments", HTMLElement), view.payments && job.id !== "rent" && h("div", { class: "panel" },
    h("h3", {}, "Who pays whom", moves.length > 0 && h("small", {}, "As it was before you moved anything")),
    h("ul", { class: "transfers" }, view.payments.map((payment) => h("li", {}, payment))),
    view.rounding && h("p", { class: "help" }, view.rounding)));
  fill(byId("moves", HTMLElement), moves.length > 0 && moveReport(state, snapshot));

  byId("division", HTMLElement).hidden = byId("evidence", HTMLElement).hidden = !hasDivision;
  byId("drop-out", HTMLElement).hidden = !hasDivision || (job.listing !== "item" && job.id !== "chores") || people.length < 2;
  byId("show-tradeoff", HTMLElement).hidden = !hasDivision || snapshot.areBids || people.length < 2 || job.id === "rent";
  byId("tally", HTMLElement).textContent = tally(snapshot);
  drawTradeoff(snapshot);
  drawListing(snapshot);
  fill(byId("tiles", HTMLElement), evidenceTiles(snapshot, moves.length > 0, state.isPicked === true));
  drawEnvyMap(snapshot);
  keepComparisonFor(snapshot.table);
}

/** @param {Result} result */
function violations({ violations: broken = [] }) {
  const rest = broken.length - MOST_VIOLATIONS_SHOWN;
  return broken.length > 0 && notice("bad", [h("ul", {},
    broken.slice(0, MOST_VIOLATIONS_SHOWN).map(({ text }) => h("li", {}, sentence(text))),
    rest > 0 && h("li", {}, `And ${rest} more.`))]);
}

/** @param {Snapshot} snapshot */
function tally({ view: { choices, shares, leftovers, result: { summary } }, table, job, cell }) {
  if (choices !== undefined || !summary || (table.mode !== "answers" && job.listing !== "item")) {
    return choices ?? "";
  }
  const answers = shares.flatMap((share, person) => share.items.map(({ item }) => cell(person, item)));
  const [yes, maybe] = ["y", "m"].map((wanted) => answers.filter((answer) => answer === wanted).length);
  const open = leftovers.reduce((sum, { copies }) => sum + copies, 0);
  const { fewest_items: fewest, most_items: most } = summary;
  return [
    `${count(answers.length, "place")} filled`,
    table.mode === "answers" ? `: ${yes} yes, ${maybe} maybe and ${answers.length - yes - maybe} no. ` : ". ",
    open > 0 ? `${open} unfilled. ` : "",
    `Each ${job.terms.person} has ${fewest === most ? "" : `${fewest} to `}${count(most, job.terms.item)}.`,
  ].join("");
}

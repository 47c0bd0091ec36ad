// A card for each person, and one for what is left over.

import { avatar, bar, button, byId, fill, h, icon } from "../common/dom.js";
import * as exact from "../common/exact.js";
import { Pager } from "../common/pager.js";
import { count } from "../common/words.js";
import { ANSWERS } from "../draft/preferences.js";
import { STANDINGS } from "./standings.js";

/** @import { Snapshot } from "../draft/to-instance.js" */
/** @import { Share, View } from "./view.js" */
/** @typedef {(item: number, holder: number | null) => void} AskToMove */

const LINES_AT_FIRST = 12;
const LINES_ADDED = 200;

const cards = byId("cards", HTMLElement);
let drawPage = () => {};
export const cardPager = new Pager("shares", 12, () => drawPage());
fill(byId("card-pager", HTMLElement), cardPager.element);

/**
 * @param {Snapshot} snapshot
 * @param {View} view
 * @param {AskToMove} askToMove
 */
export function drawCards(snapshot, view, askToMove) {
  // The search box finds a share by its holder or by anything in it.
  cardPager.update(view.shares.map((share, person) => [snapshot.people[person], ...share.items.map(({ item }) => snapshot.items[item])].join("\n")));
  drawPage = () => fill(cards,
    cardPager.visible.map((person) => shareCard(snapshot, person, view.shares[person], askToMove)),
    view.leftovers.length > 0 && leftoverCard(snapshot, view.leftovers, askToMove));
  drawPage();
}

/**
 * @param {Snapshot} snapshot
 * @param {number} person
 * @param {Share} share
 * @param {AskToMove} askToMove
 */
function shareCard(snapshot, person, share, askToMove) {
  const name = snapshot.people[person];
  const standing = STANDINGS[share.standing];
  /** @param {Share["items"][number]} held */
  const line = ({ item, value }) => h("li", {},
    h("span", { class: "item" }, snapshot.items[item]),
    snapshot.mode === "answers" ? answerTag(snapshot.cells[person][item]) : h("span", { class: "worth", title: value }, exact.display(value)),
    button("Move", () => askToMove(item, person), { class: "small", "aria-label": `Move ${snapshot.items[item]} from ${name}` }));

  return h("article", { class: `card hue-${person % 6}` },
    h("header", {}, avatar(name, person), h("h4", {}, name), h("span", { class: `tag ${share.standing}` }, icon(standing.icon), standing.person)),
    share.items.length > 0 ? longList(share.items, line) : h("p", { class: "nothing" }, "No items"),
    h("p", { class: "share" },
      bar(share.total === "0" ? 0 : exact.roughRatio(exact.parse(share.value), exact.parse(share.total))),
      h("span", {}, h("b", {}, exact.display(share.value)), ` of ${exact.display(share.total)}`)),
    h("p", { class: "explanation" }, share.explanation));
}

/**
 * @param {Snapshot} snapshot
 * @param {View["leftovers"]} leftovers
 * @param {AskToMove} askToMove
 */
function leftoverCard(snapshot, leftovers, askToMove) {
  return h("article", { class: "card leftovers" },
    h("header", {}, h("h4", {}, "Left over")),
    longList(leftovers, ({ item, copies, reason }) => h("li", {},
      h("span", { class: "item" }, snapshot.items[item], copies > 1 && ` (${count(copies, "copy", "copies")})`, h("small", {}, `It ${reason}.`)),
      button("Give", () => askToMove(item, null), { class: "small", "aria-label": `Give ${snapshot.items[item]} to someone` }))));
}

/** @param {string} answer */
export function answerTag(answer) {
  return h("span", { class: `tag ${ANSWERS[answer].style}` }, icon(ANSWERS[answer].icon), ANSWERS[answer].label);
}

/**
 * @template Entry
 * @param {Entry[]} entries
 * @param {(entry: Entry) => HTMLElement} line
 */
function longList(entries, line) {
  const list = h("ul");
  /** @param {number} shown */
  const draw = (shown) => {
    const more = () => {
      draw(shown + LINES_ADDED);
      list.children[shown].querySelector("button")?.focus();
    };
    const rest = entries.length - shown;
    fill(list, entries.slice(0, shown).map(line), rest > 0 && h("li", {}, button(`Show ${Math.min(rest, LINES_ADDED)} more`, more, { class: "link" })));
  };
  draw(LINES_AT_FIRST);
  return list;
}

// The options that tie items together: pairs that nobody may hold both of, and limits for categories.

import { button, byId, fill, h, icon } from "../common/dom.js";
import { isFilled } from "../draft/draft.js";
import { wholeNumberFault } from "../draft/faults.js";
import { changed, draft, onChange } from "../draft/store.js";
import { markFault } from "./field-fault.js";
import { itemName } from "./grid-cells.js";

const choices = [byId("apart-first", HTMLSelectElement), byId("apart-second", HTMLSelectElement)];
const addPair = byId("apart-add", HTMLElement);
const limits = byId("category-limits", HTMLElement);
let drawn = "";

export function startItemLimits() {
  addPair.addEventListener("click", keepApart);
  onChange(draw);
  draw("replaced");
}

function keepApart() {
  const pair = choices.map((choice) => Number(choice.value));
  markFault(choices[1], pair[0] === pair[1] ? "Choose two different items." : null);
  if (pair[0] !== pair[1] && !draft.apart.some((known) => pair.every((item) => known.includes(item)))) {
    draft.apart.push(pair);
    changed("reshaped");
  }
}

/** @param {import("../draft/store.js").Change} change */
function draw(change) {
  // Most typing changes no item, and then there is nothing to redraw.
  const items = JSON.stringify(draft.items);
  const itemsChanged = items !== drawn;
  if (change === "typed" && !itemsChanged) {
    return;
  }
  drawn = items;
  if (itemsChanged) {
    choices.forEach((choice, place) => fill(choice, draft.items.map((_, item) => h("option", { value: item, selected: item === place }, itemName(item)))));
  }
  fill(byId("apart-pairs", HTMLElement), draft.apart.map(pairChip));

  const categories = new Set(draft.items.map((item) => item.category.trim()).filter(isFilled));
  fill(limits, categories.size === 0
    ? h("p", { class: "help" }, "Give items a category in the table, then set its limit here.")
    : [...categories].map(limitField));
}

/**
 * @param {number[]} pair
 * @param {number} index
 */
function pairChip(pair, index) {
  const names = pair.map(itemName).join(" and ");
  const allow = () => {
    draft.apart.splice(index, 1);
    changed("reshaped");
    addPair.focus();
  };
  return h("li", { class: "chip" }, names, button(icon("close"), allow, { class: "square quiet", "aria-label": `Allow ${names} together` }));
}

/** @param {string} category */
function limitField(category) {
  const most = draft.categoryLimits.find((limit) => limit.category === category)?.most;
  const input = h("input", { inputmode: "numeric", placeholder: "any", value: most });
  const field = h("label", { class: "field inline" }, `Most of “${category}” for one person`, input);
  input.addEventListener("input", () => {
    draft.categoryLimits = draft.categoryLimits.filter((limit) => limit.category !== category);
    if (isFilled(input.value)) {
      draft.categoryLimits.push({ category, most: input.value });
    }
    markFault(input, wholeNumberFault(input.value));
    changed("typed");
  });
  markFault(input, wholeNumberFault(input.value));
  return field;
}

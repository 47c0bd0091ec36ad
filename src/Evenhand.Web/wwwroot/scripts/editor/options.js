// The controls around the grid: the job, the title, the way of stating preferences, the settings, and "More options".

import { byId, fill, h } from "../common/dom.js";
import { ask } from "../common/engine.js";
import { JOBS, WAYS } from "../common/jobs.js";
import { ruleTitle, SPECIALIST_RULES } from "../common/words.js";
import { changeJob, isFilled } from "../draft/draft.js";
import { positiveFault } from "../draft/faults.js";
import { switchMode } from "../draft/preferences.js";
import { changed, currentJob, draft, onChange } from "../draft/store.js";
import { markFault } from "./field-fault.js";
import { drawGrid } from "./grid.js";
import { labelOf, setSetting, settingOf, SETTINGS, settingsOf, turnTakingRules } from "./settings.js";

/** @import { Way } from "../common/jobs.js" */

const panel = byId("more-options", HTMLElement);
const toggle = byId("more", HTMLElement);
const jobChoice = byId("job", HTMLSelectElement);
const title = byId("title", HTMLInputElement);
const budget = byId("option-budget", HTMLInputElement);
const currency = byId("option-currency", HTMLInputElement);
const seed = byId("option-seed", HTMLInputElement);

/** Each setting has one control, which moves between the two places. */
const fields = new Map(Object.keys(SETTINGS).map((name) => [name, fieldFor(name)]));
const ways = /** @type {Way[]} */ (Object.keys(WAYS)).map(wayChoice);

/** @type {{ id: string, summary: string, default: boolean, specialist: boolean, takes_turns: boolean }[]} */
export let rules = [];

export async function startOptions() {
  toggle.addEventListener("click", () => showPanel(panel.hidden));
  fill(jobChoice, JOBS.map((job) => h("option", { value: job.id }, job.title)));
  jobChoice.addEventListener("change", () => edit(() => changeJob(draft, jobChoice.value)));
  title.addEventListener("input", () => edit(() => (draft.title = title.value), "typed"));
  budget.addEventListener("input", () => edit(() => (draft.options.budget = budget.value)));
  currency.addEventListener("input", () => edit(() => (draft.options.currency = currency.value.trim())));
  seed.addEventListener("input", () => edit(() => (draft.options.seed = seed.value), "typed"));
  fill(byId("ways", HTMLElement), ways.map(({ element }) => element));
  onChange(draw);
  draw("replaced");

  ({ rules } = await ask("rules"));
  rules.filter((rule) => rule.takes_turns).forEach(({ id }) => turnTakingRules.add(id));
  /** @param {boolean} specialist */
  const choices = (specialist) => rules.filter((rule) => rule.specialist === specialist)
    .map((rule) => h("option", { value: rule.default ? "" : rule.id }, ruleTitle(rule.id)));
  fill(controlOf("rule"), h("optgroup", { label: "Everyday rules" }, choices(false)), h("optgroup", { label: SPECIALIST_RULES }, choices(true)));
  draw("typed");
}

/** Marks any setting that is still needed, and returns the first that has a slip in it. */
export function optionFault() {
  if (draft.job === "rent" && draft.mode === "money" && !isFilled(draft.options.bill)) {
    markFault(controlOf("bill"), "Enter the rent.");
  }
  const slip = document.querySelector(":is(#settings, #more-options, #budget-field:not([hidden])) input[aria-invalid]");
  return slip instanceof HTMLElement ? slip : null;
}

export function revealOptionFault() {
  const slip = optionFault();
  showPanel(!panel.hidden || panel.contains(slip));
  slip?.focus();
}

/** @param {string} name */
function fieldFor(name) {
  const { fault, answers, blank, isWide } = SETTINGS[name];
  const id = `option-${name}`;
  const control = answers ? h("select", { id }, Object.entries(answers).map(([value, text]) => h("option", { value }, text)))
    : fault ? h("input", { id, placeholder: blank, inputmode: isWide ? undefined : "numeric", autocomplete: "off" })
    : h("input", { id, type: "checkbox" });
  control.addEventListener("input", () =>
    edit(() => setSetting(draft, name, control instanceof HTMLInputElement && !fault ? control.checked : control.value)));
  const label = h("label", { for: id });
  const element = answers || fault
    ? h("div", { class: `field inline${isWide ? " amount" : ""}` }, label, control, name === "rule" && h("small", { id: "rule-summary" }))
    : h("div", { class: "tick" }, control, label);
  return { element, label, control };
}

/** @param {string} name */
const controlOf = (name) => /** @type {HTMLElement} */ (fields.get(name)?.control);

/** @param {Way} way */
function wayChoice(way) {
  const input = h("input", { type: "radio", name: "mode", change: () => edit(() => switchMode(draft, way)) });
  return { way, input, element: h("label", {}, input, h("span", {}, WAYS[way].label)) };
}

/**
 * @param {() => unknown} change
 * @param {import("../draft/store.js").Change} [kind]
 */
function edit(change, kind = "reshaped") {
  change();
  changed(kind);
}

/** @param {boolean} open */
function showPanel(open) {
  panel.hidden = !open;
  toggle.setAttribute("aria-expanded", String(open));
  placeFields();
  drawGrid();
}

/** @param {import("../draft/store.js").Change} change */
function draw(change) {
  const job = currentJob();
  if (change === "replaced" && !panel.hidden) {
    showPanel(false);
  }
  byId("table-title", HTMLElement).textContent = WAYS[draft.mode].question(job.terms);
  byId("way-hint", HTMLElement).textContent = WAYS[draft.mode].hint;
  byId("budget-field", HTMLElement).hidden = draft.mode !== "points";
  byId("currency-field", HTMLElement).hidden = draft.mode !== "money";
  jobChoice.value = job.id;
  show(title, draft.title);
  show(currency, draft.options.currency);
  show(seed, draft.options.seed);
  show(budget, draft.options.budget);
  markFault(budget, positiveFault(budget.value));
  for (const { way, input, element } of ways) {
    input.checked = way === draft.mode;
    element.hidden = !input.checked && !job.ways.includes(way);
    element.style.order = String(job.ways.indexOf(way));
  }
  byId("ways", HTMLElement).hidden = ways.filter(({ element }) => !element.hidden).length < 2;

  for (const [name, { label, control }] of fields) {
    label.textContent = labelOf(name, job);
    show(control, settingOf(draft, name));
    markFault(control, SETTINGS[name].fault?.(control.value) ?? null);
  }
  // A bill has to be paid, so there no limit is the default.
  controlOf("maxPayment").setAttribute("placeholder", isFilled(draft.options.bill) || job.id === "rent" ? "any" : "0");
  const summary = rules.find((rule) => (draft.options.rule ? rule.id === draft.options.rule : rule.default))?.summary;
  fields.get("rule")?.element.querySelector("small")?.replaceChildren(summary ?? "");
  placeFields();
}

/**
 * @param {HTMLInputElement | HTMLSelectElement} control
 * @param {string | boolean} value
 */
function show(control, value) {
  if (typeof value === "boolean") {
    Object.assign(control, { checked: value });
  } else if (control.value !== value) {
    control.value = value;
  }
}

function placeFields() {
  const { main, inForce, more } = settingsOf(draft, currentJob());
  // A field that is being emptied stays until the focus has left it.
  const focused = [...fields].filter(([, { control }]) => control === document.activeElement).map(([name]) => name);
  const isAbove = (/** @type {string} */ name) => fields.get(name)?.element.parentElement?.id === "settings";
  place("settings", panel.hidden ? [...main, ...inForce] : main, focused.filter(isAbove));
  place("more-settings", panel.hidden ? more.filter((name) => !inForce.includes(name)) : more, focused.filter((name) => !isAbove(name)));
}

/**
 * @param {string} id
 * @param {string[]} names
 * @param {string[]} focused
 */
function place(id, names, focused) {
  const container = byId(id, HTMLElement);
  const wanted = names.flatMap((name) => fields.get(name)?.element ?? []);
  if (focused.length === 0) {
    fill(container, wanted);
  } else {
    container.append(...wanted.filter((element) => !element.isConnected));
  }
}

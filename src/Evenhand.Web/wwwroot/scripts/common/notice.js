// A boxed message, with the buttons that act on it.

import { h, icon } from "./dom.js";

/**
 * @param {"info" | "good" | "warn" | "bad"} tone
 * @param {import("./dom.js").Child[]} content
 * @param {import("./dom.js").Child[]} [actions]
 */
export function notice(tone, content, actions = []) {
  return h("div", { class: `notice ${tone}` },
    icon({ info: "info", good: "check", warn: "alert", bad: "alert" }[tone]),
    h("div", { class: "words" }, content),
    actions.some(Boolean) && h("div", { class: "actions" }, actions));
}

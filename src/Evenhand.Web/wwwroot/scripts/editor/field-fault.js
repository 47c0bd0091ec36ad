// Shows an error beside the control that caused it.

import { h } from "../common/dom.js";

let shown = 0;

/**
 * @param {HTMLElement} control
 * @param {string | null} message Null takes the error away.
 */
export function markFault(control, message) {
  const current = control.parentElement?.querySelector(".fault");
  if ((current?.textContent ?? null) === message) {
    return;
  }
  current?.remove();
  control.removeAttribute("aria-invalid");
  control.removeAttribute("aria-describedby");
  if (message !== null) {
    const id = `fault-${++shown}`;
    control.after(h("span", { class: "fault", id, role: "alert" }, message));
    control.setAttribute("aria-invalid", "true");
    control.setAttribute("aria-describedby", id);
  }
}

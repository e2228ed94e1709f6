// Pictures: pointing between table and lines, and the chart switch.

import { glide } from "./glide.js";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// What outlives a step.
let charted = false;
let focused;

/** The variables that the pointer is on, as a line of the picture or a part of the table. */
function pointedAt(target) {
  const wall = target.closest("[data-names]");
  if (wall) return JSON.parse(wall.dataset.names);
  const name = target.closest("tr[data-name]")?.dataset.name ?? target.closest("[data-column]")?.dataset.column;
  return name === undefined ? [] : [name];
}

function light(target) {
  for (const part of all(".lit")) part.classList.remove("lit");
  const names = target ? pointedAt(target) : [];
  if (!names.length) return;
  // A handout has many steps, so only the nearest table and picture answer each other.
  const step = target.closest(":has(.picture):has(tr[data-name])");
  for (const part of step ? all("[data-names], tr[data-name], th[data-column]", step) : []) {
    if (pointedAt(part).some((name) => names.includes(name))) part.classList.add("lit");
  }
}

function restore() {
  for (const toggle of all(".picture-switch")) toggle.open = charted;
  if (focused && document.activeElement === document.body) {
    document.querySelector(focused)?.focus({ preventScroll: true });
  }
  glide();
}

document.addEventListener("pointerover", (event) => light(event.target));
document.documentElement.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && light(null));
document.addEventListener("pointerdown", () => (focused = undefined));
document.addEventListener("click", (event) => {
  const toggle = event.target.closest(".picture-switch");
  // It looks like two buttons, so the one that is on does nothing.
  if (toggle && event.target.matches(toggle.open ? "span:last-child" : "span:first-child")) event.preventDefault();
  else if (toggle) charted = !toggle.open;
});
document.addEventListener("focusin", (event) => {
  focused = [".drawing.solid", ".picture-switch summary"].find((selector) => event.target.matches(selector));
});
document.addEventListener("stage:shown", restore);
restore();

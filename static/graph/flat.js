// The Graph view in two variables: keeps the plane, its zoom and the level line through each step.

import { Plane } from "../parts/plane.js";
import { LevelLine } from "./level.js";

const FOCUSABLE = ["#level-handle", ".plot", ...["in", "out", "home"].map((name) => `[data-zoom="${name}"]`)];
const part = (selector) => document.querySelector(`#stage ${selector}`);

let plane;
let level;
let focused;

function takeOver() {
  const element = part("[data-plane]");
  if (!element || element === plane?.element) return;
  element.classList.toggle("arriving", Boolean(plane));
  setTimeout(() => element.classList.remove("arriving"), 450);
  plane = new Plane(element, plane);
  const form = part("form.level-form");
  level = form && new LevelLine(plane, form, level);
  plane.paint();
  if (focused) part(focused)?.focus({ preventScroll: true });
}

// htmx keeps the focus only on what the server sent with an id.
document.addEventListener("htmx:before:swap", () => (focused = FOCUSABLE.find((selector) => document.activeElement.matches(selector))));
document.addEventListener("stage:shown", takeOver);
takeOver();

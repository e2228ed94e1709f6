// The Graph view: fits the words, takes a clicker's keys, and picks corners.

import { fitType, keepFitted, rem, spills } from "../parts/sizing.js";
import { move } from "../parts/stepper.js";

const PICK_REACH = 24; // pixels from a corner of a solid
const CLICKER = { ArrowDown: "next", " ": "next", ArrowUp: "back" };
const wide = matchMedia("screen and (min-width: 50rem) and (min-height: 26rem)");
const part = (selector) => document.querySelector(`#stage ${selector}`);
const isPresenting = () => document.body.matches(":target");
const largest = () => rem() * (isPresenting() ? 1.15 : 1);
const choose = (key) => document.getElementById(key)?.click();

/** Scroll the lists, and never the page, to the row that the words are about. */
function revealCurrent() {
  const [lists, row] = [part(".lists"), part(".corners .current") ?? part(".stated .current")];
  if (!row) return;
  const [outer, inner] = [lists, row].map((each) => each.getBoundingClientRect());
  if (inner.bottom > outer.bottom) lists.scrollTop += inner.bottom - (outer.top + outer.bottom) / 2;
}

/** Side by side, unless long names or numbers would push the corners out of view. */
function fitLists(lists) {
  for (const isStacked of [false, true]) {
    document.body.classList.toggle("stacked", isStacked);
    fitType("--lists-size", 0.9 * rem(), (isStacked ? 0.95 : 1.2) * largest(), lists);
    if (lists.scrollWidth <= lists.clientWidth + 1) return;
  }
}

function fit() {
  fitType("--sentence-size", 0.8 * rem(), (wide.matches ? 1.4 : 1.15) * largest(), part(".saying"));
  if (wide.matches) {
    fitLists(part(".lists"));
    fitType("--panel-size", 0.92 * rem(), 1.15 * largest(), part(".panel"));
    revealCurrent();
  } else {
    document.body.classList.remove("stacked");
    for (const name of ["--lists-size", "--panel-size"]) document.body.style.removeProperty(name);
  }
  // What still spills has to be reachable by keyboard.
  for (const box of document.querySelectorAll("#stage :is(.saying, .lists, .lists > section, .panel)")) {
    if (spills(box)) box.tabIndex = 0;
  }
}

keepFitted(() => {}, fit);

document.addEventListener("plane:pick", ({ detail: { key } }) => key?.startsWith("corner-") && choose(key));

document.addEventListener("keydown", (event) => {
  if (!isPresenting() || !(event.key in CLICKER) || event.defaultPrevented || event.target.closest("input, button, dialog, [tabindex='0']")) return;
  event.preventDefault();
  move(CLICKER[event.key], { held: event.repeat });
});

// On a phone, a corner's facts may come below the screen, and the start of the working above it.
document.addEventListener("htmx:after:swap", ({ detail: { ctx } }) => {
  if (wide.matches || window.parent !== window) return;
  if (part(".choice")) part(".panel").scrollIntoView({ block: "nearest" });
  else if (ctx.sourceElement.closest(".controls")) part(".narration").scrollIntoView({ block: "nearest" });
});

// A solid is turned by a drag, so only a press that stays put picks a corner.
let pressed;
document.addEventListener("pointerdown", (event) => (pressed = event.target.closest(".drawing") && event));
document.addEventListener("pointerup", ({ clientX: x, clientY: y }) => {
  if (!pressed || Math.hypot(x - pressed.clientX, y - pressed.clientY) > 5) return;
  const gap = (spot) => {
    const { left, top, width, height } = spot.getBoundingClientRect();
    return Math.hypot(left + width / 2 - x, top + height / 2 - y);
  };
  const [nearest] = [...document.querySelectorAll(".drawing [data-corner]")].sort((a, b) => gap(a) - gap(b));
  if (nearest && gap(nearest) <= PICK_REACH) choose(`corner-${nearest.dataset.corner}`);
});

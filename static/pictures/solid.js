// The controls that turn a solid. It runs before picture.js, whose point slides in the turned view.

import { remember } from "./glide.js";
import { firstPitch, redraw } from "./turning.js";

const TURN = Math.PI / 24;
const KEYS = { ArrowLeft: [TURN, 0], ArrowRight: [-TURN, 0], ArrowUp: [0, -TURN], ArrowDown: [0, TURN] };

let turned = [0, 0]; // it outlives a step

function turn(svg, yaw, pitch) {
  const tilt = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, firstPitch(svg) + turned[1] + pitch));
  turned = [turned[0] + yaw, tilt - firstPitch(svg)];
  redraw(svg, turned);
  remember();
}

function drag(svg, start) {
  let last = start;
  const done = new AbortController();
  const follow = (event) => {
    if (event.pointerId !== start.pointerId) return;
    const rate = 4 / svg.getBoundingClientRect().width;
    turn(svg, (last.clientX - event.clientX) * rate, (event.clientY - last.clientY) * rate);
    last = event;
  };
  svg.setPointerCapture(start.pointerId);
  svg.addEventListener("pointermove", follow, { signal: done.signal });
  svg.addEventListener("lostpointercapture", () => done.abort(), { signal: done.signal });
}

function restore() {
  for (const svg of document.querySelectorAll(".drawing.solid")) {
    if (!svg.hasAttribute("tabindex")) svg.setAttribute("aria-description", svg.dataset.hint);
    svg.setAttribute("tabindex", "0");
    if (turned.some(Boolean)) redraw(svg, turned);
  }
}

document.addEventListener("pointerdown", (event) => {
  const svg = event.target.closest(".drawing.solid");
  if (!svg || event.button || !event.isPrimary) return;
  // A drag takes no focus, so the arrow keys still step afterwards.
  event.preventDefault();
  drag(svg, event);
});
document.addEventListener("dblclick", (event) => {
  const svg = event.target.closest(".drawing.solid");
  if (svg) turn(svg, -turned[0], -turned[1]);
});
// Captured, so that it comes before the stepper whichever script was loaded first.
document.addEventListener(
  "keydown",
  (event) => {
    if (!event.target.matches?.(".drawing.solid") || event.altKey || event.ctrlKey || event.metaKey) return;
    const change = event.key === "0" ? [-turned[0], -turned[1]] : KEYS[event.key];
    if (!change) return;
    event.preventDefault();
    turn(event.target, ...change);
  },
  true,
);
document.addEventListener("stage:shown", restore);
restore();

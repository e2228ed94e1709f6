// htmx fetches, orders and swaps #stage, by the attributes in parts/controls.html. This adds what
// no attribute can say: where a move that has waited leads, and what a failure does.

import "./address.js";
import { showArrival, showFailure, showStage } from "./arrival.js";
import { failureOf } from "./requests.js";
import { fetchStage, prefetch } from "./stages.js";

const KEYS = {
  ArrowRight: "next",
  ArrowLeft: "back",
  PageDown: "next",
  PageUp: "back",
  Home: "first",
  End: "last",
};
const SHIFTED = { next: "next-pivot", back: "previous-pivot" };

const stage = () => document.getElementById("stage");
export const here = () => location.pathname + stage().dataset.query.replace(/\?$/, "");

let running = null; // the request on its way
let failures = 0;
let likeliest = "next";

/** Where the control with this id leads now, spelt as htmx spells it. */
function destination(id) {
  const href = document.getElementById(id)?.getAttribute("href");
  const url = href && new URL(href, location.href);
  return url && url.pathname + url.search;
}

async function settled() {
  while (running) await running.finished;
}

/** Make the move of the button with this id, after those that are waiting. */
export function move(id, { held = false } = {}) {
  document.getElementById(id)?.dispatchEvent(new CustomEvent("move", { detail: { held } }));
  return settled();
}

/** The full address of the step on show, once every move so far has been made. */
export async function address() {
  await settled();
  return location.origin + here();
}

function afterPaint() {
  requestAnimationFrame(() => setTimeout(() => {
    document.dispatchEvent(new CustomEvent("stage:painted"));
    const id = destination(likeliest) ? likeliest : "next";
    if (destination(id) && !running) prefetch(destination(id), id);
  }));
}

document.addEventListener("htmx:config:request", ({ detail: { ctx } }) => (ctx.failuresBefore = failures));

// A request's turn has come. Those before it may have replaced the stage that it was made on.
document.addEventListener("htmx:before:request", (event) => {
  const { ctx } = event.detail;
  const { id, dataset } = ctx.sourceElement;
  if ("move" in dataset) ctx.request.action = destination(id);
  // The moves behind a failure go with it, or each would wait out a timeout of its own.
  if (event.defaultPrevented || !ctx.request.action || ctx.failuresBefore < failures) return event.preventDefault();
  likeliest = ["back", "next-pivot", "previous-pivot"].includes(id) ? id : "next";
  Object.assign(ctx, { target: stage(), fetch: fetchStage, focus: dataset.focus });
  ctx.finished = new Promise((resolve) => (ctx.finish = resolve));
  running = ctx;
});

document.addEventListener("htmx:before:swap", ({ detail: { ctx } }) => {
  ctx.scrolled = [...stage().querySelectorAll(".tables .frame")].map((frame) => frame.scrollLeft);
});

document.addEventListener("htmx:after:swap", ({ detail: { ctx } }) => {
  showArrival(ctx);
  afterPaint();
});

document.addEventListener("htmx:finally:request", ({ detail: { ctx } }) => {
  if (!ctx.finish) return;
  const failure = failureOf(ctx);
  if (failure) {
    failures += 1;
    showFailure(failure, ctx.sourceElement);
  }
  if (running === ctx) running = null;
  ctx.finish();
});

document.addEventListener("keydown", (event) => {
  const id = KEYS[event.key];
  if (!id || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.target.closest("input, select, textarea, dialog[open], .sheet")) return;
  // Arrows belong to a wide table that was reached by keyboard, which has no other way to scroll.
  const frame = event.target.closest(".frame:focus-visible");
  if (frame && frame.scrollWidth > frame.clientWidth && event.key.startsWith("Arrow")) return;
  event.preventDefault();
  move(event.shiftKey ? (SHIFTED[id] ?? id) : id, { held: event.repeat });
});

// htmx cancels even a click that asks for a new tab.
document.addEventListener("click", (event) => {
  if ((event.ctrlKey || event.metaKey || event.shiftKey) && event.target.closest("a[hx-get]")) event.stopPropagation();
}, { capture: true });

// Once every script has run, since a very long link changes how steps are fetched.
document.addEventListener("DOMContentLoaded", () => {
  showStage();
  afterPaint();
});

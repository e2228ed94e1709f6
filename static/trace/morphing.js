// A new stage is merged into the one on show, so the browser lays out only what has changed.

import { MARKS } from "../parts/pinning.js";

const unchanged = new WeakSet();
const scrolled = new Set(); // boxes whose next words must not start out of sight

// hx-preserve would take a part out of the page and put it back, to be laid out again.
document.addEventListener("htmx:before:swap", ({ detail: { tasks } }) => {
  for (const placeholder of tasks.flatMap(({ fragment }) => [...fragment.querySelectorAll("[hx-preserve]")])) {
    const copy = document.getElementById(placeholder.id).cloneNode(false);
    unchanged.add(copy);
    placeholder.replaceWith(copy);
  }
});

document.addEventListener("htmx:after:swap", () => {
  for (const box of scrolled) {
    if (box.querySelector(".chosen")) continue; // the reader scrolled to that cell
    box.scrollTo(0, 0);
    scrolled.delete(box);
  }
});
document.addEventListener("scroll", ({ target }) => {
  if (target.matches?.("#stage :not(.timeline, .tables .frame)")) scrolled.add(target);
}, { capture: true });

// htmx would search the whole stage for all its attributes. Only new and changed links need it.
document.addEventListener("htmx:before:process", (event) => {
  if (event.target.id !== "stage") return;
  event.preventDefault();
  for (const link of event.target.querySelectorAll("[hx-get]:not([data-htmx-powered])")) htmx.process(link);
});

// Only scripts set styles, and the page's policy forbids copying them as an attribute.
htmx.config.morphIgnore.push("style");

htmx.registerExtension("unchanged", {
  htmx_before_morph_node(_, { oldNode, newNode }) {
    if (unchanged.has(newNode) || oldNode.isEqualNode(newNode)) return false;
    if (newNode.hasAttribute("style")) oldNode.style.cssText = newNode.style.cssText;
    for (const mark of MARKS) if (oldNode.classList.contains(mark)) newNode.classList.add(mark);
    return true;
  },
});

// After a pivot, the entering and leaving names travel to their new places. Nothing waits for them.

const DURATION = 380;
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

let before = [];
const running = [];

/** For each table, where each basic and nonbasic name stands. */
function names() {
  return [...document.querySelectorAll("#stage .grid")].map((table) => {
    const found = new Map();
    for (const cell of table.querySelectorAll("th.label[data-row], .head [data-column]")) {
      const { row, column } = cell.dataset;
      const label = cell.firstElementChild;
      found.set(row ?? column, { isBasic: Boolean(row), label, box: label.getBoundingClientRect() });
    }
    return found;
  });
}

function travel(old, now) {
  const moved = [...now].filter(([name, { isBasic }]) => old?.has(name) && old.get(name).isBasic !== isBasic);
  if (moved.length > 2) return; // a jump over several pivots
  for (const [name, { label, box, isBasic }] of moved) {
    const from = old.get(name).box;
    const color = getComputedStyle(label).getPropertyValue(isBasic ? "--entering" : "--leaving");
    const timing = { duration: DURATION, easing: "ease-in-out" };
    const way = [{ translate: `${from.left - box.left}px ${from.top - box.top}px`, color }, { translate: "0 0", color }];
    running.push(label.animate(way, timing), label.parentElement.animate({ zIndex: [3, 3] }, timing));
  }
}

document.addEventListener("htmx:before:swap", () => {
  before = stillness.matches ? [] : names();
  for (const animation of running.splice(0)) animation.cancel(); // its cell may be given another name
});

document.addEventListener("htmx:after:swap", () => {
  const old = before;
  if (old.length) requestAnimationFrame(() => names().forEach((now, k) => travel(old[k], now)));
});

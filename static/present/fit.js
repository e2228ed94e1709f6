// Sizes a slide: the table once for the trace, by its largest step, and the words for each slide.

import { extentOf, fitType, keepFitted, setSize, spills, stretchRows, widened } from "../parts/sizing.js";

const SMALLEST = 11; // pixels; a table that needs less scrolls instead
const SCENE_SHARES = [0.42, 0.35, 0.28, 0.22]; // of the width, from the most generous
const MOST_ABOVE = 0.58; // of the height, for a table above the picture

const part = (selector) => document.querySelector(`#stage ${selector}`);
const unit = () => Math.min(innerHeight, innerWidth / (innerWidth > innerHeight ? 1.6 : 0.8)) / 100;

let arrangedFor;
let tableSize;

function arrange(table = extentOf(part(".tables"))) {
  arrangedFor = table;
  delete document.body.dataset.scene;
  const room = () => part(".tables").getBoundingClientRect();
  const largest = (height = room().height) => Math.min(6.5 * unit(), room().width / table.width, height / table.height);
  let best;
  for (const share of SCENE_SHARES) {
    setSize("--scene-width", share * innerWidth);
    if (!best || largest() > best.size) best = { share, size: largest() };
    if (best.size >= (share > 0.3 ? 4.2 : 2.7) * unit()) break;
  }
  setSize("--scene-width", best.share * innerWidth);
  const isLandscape = innerWidth > innerHeight;
  let height = room().height;
  if (isLandscape && best.size < 3.4 * unit()) {
    // A long, low table does better across the whole slide, with the picture beneath its end.
    document.body.dataset.scene = "beneath";
    const size = largest(MOST_ABOVE * height);
    if (size > 1.12 * best.size) {
      best = { size };
      height = Math.min(MOST_ABOVE * height, 1.15 * size * table.height);
      setSize("--scene-top", height + unit());
      setSize("--scene-width", Math.min(0.42 * innerWidth, 1.15 * (room().height - height + 7 * unit())));
    } else {
      delete document.body.dataset.scene;
    }
  }
  tableSize = Math.max(isLandscape ? SMALLEST : 15, best.size);
  setSize("--table-size", tableSize);
  setSize("--table-width", tableSize * table.width);
  setSize("--table-top", Math.max(0, (height - tableSize * stretchRows(table, height / tableSize)) / 2));
}

function settle() {
  // A very long trace is measured a table at a time. Its type then shrinks as needed, and never grows.
  const larger = widened(arrangedFor, extentOf(part(".tables")));
  if (larger) arrange(larger);
  // While it is measured, nothing has a scroll bar to take room away.
  document.body.classList.add("measuring");
  fitType("--saying-size", SMALLEST, 4.6 * unit(), part(".saying"));
  fitType("--aside-size", SMALLEST, Math.min(3.2 * unit(), Math.max(2.4 * unit(), 0.9 * tableSize)), part(".asides"));
  if (part(".slide-text")) fitType("--text-size", SMALLEST, 5.5 * unit(), part(".tables"));
  document.body.classList.remove("measuring");
  // What still spills has to be reachable by keyboard.
  for (const box of document.querySelectorAll("#stage > :is(.saying, .tables, .asides)")) {
    if (spills(box)) box.tabIndex = 0;
  }
  revealLeaving();
}

/** Scroll the tables, and never a page that frames them, to the row that leaves. */
function revealLeaving() {
  const [box, row] = [part(".tables"), part('.tables [data-role="leaving"]')];
  if (!row) return;
  const [outer, inner] = [box, row].map((each) => each.getBoundingClientRect());
  if (inner.bottom > outer.bottom) box.scrollTop += inner.bottom - (outer.top + outer.bottom) / 2;
}

keepFitted(() => arrange(), settle);

// Lays out a stage of two tables: once for the trace, by the largest table of each side. After that
// only words are fitted, so nothing moves from step to step.

import { bestWay, wordsAt } from "./pairs-ways.js";
import { extentOf, fitType, keepFitted, phone, phoneHeight, rem, setSize, stacked as narrow, stretchRows, widened } from "./sizing.js";

// In rems.
const SMALLEST = 0.75;
const [PAGING, PAPER_WIDTH] = [2.5, 52];
const HEIGHTS = ["--first-height", "--second-height"];

const part = (selector) => document.querySelector(`#stage ${selector}`);
const parts = (selector) => [...document.querySelectorAll(`#stage ${selector}`)];
const setRems = (name, rems) => setSize(name, rems * rem());
const pagingOf = (k) => (parts(".pane")[k].querySelector(".paging") ? PAGING : 0);

let arrangedFor = null;
let sizes = {};

function setWords({ sentence, headings }) {
  document.body.dataset.headings = headings;
  setRems("--sentence-height", sentence);
}

function inOneColumn(tables, width) {
  const size = phone.matches ? 1.05 : Math.max(1, Math.min(1.5, width / Math.max(...tables.map((t) => t.width))));
  delete document.body.dataset.tables;
  document.body.style.removeProperty("--row-height");
  setRems("--table-size", size);
  setWords(phone.matches ? { sentence: 5.7, headings: "split" } : wordsAt(width));
  parts(".grids").forEach((grids, k) => {
    const doubled = phone.matches && grids.querySelector(".margin");
    const tall = doubled ? phoneHeight(tables[k], grids.children.length) : tables[k].height;
    setRems(HEIGHTS[k], size * tall + 2 * pagingOf(k));
  });
}

function onOneScreen(tables, width, height) {
  const lines = Number(part(".aside").dataset.lines ?? 0);
  const way = bestWay(tables, width, height - pagingOf(0), lines && 5 + 1.9 * lines);
  const size = Math.max(SMALLEST, way.size);
  const spare = (stretchRows(way.extent, way.tall / size) - way.extent.height) / way.extent.lines;
  // Tables too large for the smallest type share the room that there is, and scroll in it.
  const share = Math.min(1, way.tall / (size * way.extent.height));
  const heights = tables.map((table, k) => share * size * (table.height + spare * table.lines) + pagingOf(k));
  const isStacked = way.name === "stacked";
  const unused = isStacked ? height - 2 * way.words.height - heights[0] - heights[1] : 0;
  document.body.dataset.tables = way.name;
  heights.forEach((tall, k) => setRems(HEIGHTS[k], isStacked ? tall + Math.max(0, unused - 0.5) / 2 : Math.max(...heights)));
  setRems("--table-size", size);
  setWords(way.words);
  setRems("--first-width", way.firstWidth ?? 0);
  setRems("--second-top", way.words.height + heights[0] + unused / 2 + 0.25);
  setRems("--aside-width", way.aside);
  setRems("--aside-height", way.asideHeight);
}

function arrange(tables) {
  [arrangedFor, sizes] = [tables, {}];
  const [width, height] = [part(".board").clientWidth / rem(), part(".board").clientHeight / rem()];
  const printed = Math.min(1.15, PAPER_WIDTH / Math.max(...tables.map((table) => table.width)));
  document.body.style.setProperty("--printed-size", `${Math.max(0.6, printed)}rem`);
  if (narrow.matches) inOneColumn(tables, width);
  else onOneScreen(tables, width, height);
}

/** Type that has had to shrink stays so, and does not pulse from beat to beat. */
function fitWords(name, least, most, boxes, key = name) {
  sizes[key] = boxes.reduce((size, box) => fitType(name, least * rem(), size, box), sizes[key] ?? most * rem());
}

function settle() {
  const tables = parts(".grids").map(extentOf);
  if (!tables.length) return; // a slide that comes before the tables
  // A very long trace is measured a table at a time. Its type then shrinks as needed, and never grows.
  const larger = tables.map((table, k) => (arrangedFor ? widened(arrangedFor[k], table) : table));
  if (larger.some(Boolean)) arrange(larger.map((table, k) => table ?? arrangedFor[k]));
  fitWords("--sentence-size", 0.8, phone.matches ? 1.05 : 1.2, parts(".saying"));
  fitWords("--notes-size", 0.72, narrow.matches ? 1 : 1.15, parts(".jottings"));
  const panel = part(".aside.panel");
  if (panel) fitWords("--aside-size", 0.72, narrow.matches ? 1.05 : 1.4, [panel], panel.id);
}

keepFitted(() => (arrangedFor = null), settle);

// An address that ends in #present loses its masthead only after the scripts have run.
new ResizeObserver(() => dispatchEvent(new Event("resize"))).observe(document.querySelector(".masthead"));

// Shares the board between the regions once, by the largest table on the rule's own route. After
// that only words are fitted. The table's type shrinks if the student's route needs it, and never grows.

import { extentOf, fitType, keepFitted, phone, phoneHeight, rem, setSize, stacked, stretchRows } from "../parts/sizing.js";

// In rems.
const [SMALLEST, LARGEST] = [0.75, 2.2]; // the table's type
const GAP = 1.25;
// The table's share of the height that it has with the panel, and the least and most width beside them.
const SHARES = { practice: { tall: 0.5, aside: [0.31, 0.44] }, explore: { tall: 0.62, aside: [0.3, 0.4] } };

const part = (selector) => document.querySelector(`#stage ${selector}`);

let tableSize;
let problemSize;

function arrange() {
  const [unit, tables] = [rem(), part(".tables")];
  problemSize = (stacked.matches ? 1.05 : 1.3) * unit;
  if (!tables) return;
  const table = extentOf(part(".grids"));
  const paging = part(".paging") ? 2.5 : 0;
  const width = part(".board").clientWidth / unit;
  document.body.style.removeProperty("--row-height");
  if (stacked.matches) {
    const size = phone.matches ? 1.05 : Math.max(1, Math.min(1.6, width / table.width));
    const tall = phone.matches ? phoneHeight(table, 1) : table.height;
    setSize("--table-size", size * unit);
    return setSize("--table-height", (size * tall + 2 * paging) * unit);
  }
  const shared = (part(".board").getBoundingClientRect().bottom - tables.getBoundingClientRect().top) / unit;
  const { tall, aside: [least, most] } = SHARES[part(".quiz") ? "practice" : "explore"];
  const isLong = table.lines > 12 || part(".grids.several");
  const height = shared * (isLong ? 0.66 : tall) - paging;
  const size = Math.max(SMALLEST, Math.min(LARGEST, ((1 - least) * width - GAP) / table.width, height / table.height));
  const needed = size * stretchRows(table, height / size);
  problemSize = Math.max(1.05, Math.min(1.3, size)) * unit; // the table stays the loudest
  setSize("--table-size", (tableSize = size * unit));
  setSize("--table-height", ((isLong ? height : Math.min(height, needed)) + paging) * unit);
  setSize("--aside-width", Math.max(least * width, Math.min(most * width, width - GAP - size * table.width - 1)) * unit);
}

function settle() {
  const unit = rem();
  const fit = (name, least, most, selector) => part(selector) && fitType(name, least * unit, most, part(selector));
  fit("--sentence-size", 0.8, (phone.matches ? 1.1 : 1.4) * unit, ".narration");
  if (stacked.matches) {
    for (const name of ["--entries-size", "--words-size", "--panel-size"]) document.body.style.removeProperty(name);
    return;
  }
  tableSize = fit("--table-size", SMALLEST, tableSize, ".tables");
  fit("--entries-size", 0.8, 1.6 * unit, ".entries");
  fit("--words-size", 0.8, 1.3 * unit, part(".said") ? ".said" : ".quiz");
  fit("--readings-size", 0.8, 1.25 * unit, ".side .readings");
  if (!part(".panel").checkVisibility({ visibilityProperty: true })) return;
  problemSize = fit("--panel-size", 0.75, problemSize, ".panel");
}

keepFitted(arrange, settle);

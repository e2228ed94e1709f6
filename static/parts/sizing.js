// Sizing type to its room. Sizes are kept on <body>, which no swap touches, or on a box that stays.

const [ROW, TALLEST_ROW] = [1.95, 2.8]; // in ems

export const stacked = matchMedia("(max-width: 55.99rem), (max-height: 31.99rem)");
export const phone = matchMedia("(max-width: 44rem)");
export const rem = () => parseFloat(getComputedStyle(document.documentElement).fontSize);
export const isShort = () => innerHeight < 32 * rem();
export const setSize = (name, pixels) => document.body.style.setProperty(name, `${pixels}px`);
export const spills = (box) => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1;

/** Give a box the largest size from `least` to `most` at which nothing spills from it or its frames. */
export function fitBox(name, least, most, box) {
  const boxes = [box, ...box.querySelectorAll(".frame")];
  const fits = (size) => (box.style.setProperty(name, `${size}px`), !boxes.some(spills));
  let [low, high] = [least, Math.max(least, most)];
  if (fits(high)) low = high;
  while (high - low > 1) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  box.style.setProperty(name, `${low}px`);
  return low;
}

/** The same, for the whole page. Only the result goes on <body>, where each change restyles everything. */
export function fitType(name, least, most, box) {
  const size = fitBox(name, least, most, box);
  box.style.removeProperty(name);
  setSize(name, size);
  return size;
}

/** The room that the trace's largest table needs, in ems. The server has worked it out. */
export function extentOf(grids) {
  const { width, height, lines } = grids.dataset;
  return { width: Number(width) + 0.3, height: Number(height) + 0.3, lines: Number(lines) };
}

/** The table's height in ems on a phone, where a row with a ratio beside it takes two lines. */
export const phoneHeight = (table, grids) => 2.95 * table.lines + 2 * grids;

/** Room for both, or null if the first has it already. */
export function widened(room, table) {
  if (table.width <= room.width && table.height <= room.height) return null;
  return Object.fromEntries(Object.keys(table).map((key) => [key, Math.max(room[key], table[key])]));
}

/** Let the rows grow into spare height, given in ems. Returns the largest table's height then. */
export function stretchRows(table, height) {
  const spare = Math.max(0, Math.min(TALLEST_ROW - ROW, (height - table.height) / table.lines));
  document.body.style.setProperty("--row-height", `${ROW + spare}em`);
  return table.height + spare * table.lines;
}

/** Give each column the width that it has at its widest, so that no number moves sideways. */
function holdColumns(within) {
  for (const table of within.querySelectorAll(".grid[data-widths]:not(:has(colgroup))")) {
    const group = document.createElement("colgroup");
    for (const width of table.dataset.widths.split(" ")) {
      group.appendChild(document.createElement("col")).style.setProperty("--width", `${width}em`);
    }
    table.insertBefore(group, table.tBodies[0]);
  }
}

holdColumns(document);
// Before the tables are in the page, which then lays them out only once.
document.addEventListener("htmx:before:swap", ({ detail }) => detail.tasks.forEach((task) => holdColumns(task.fragment)));

/** Call `arrange` when the room changes, and `settle` then and after each step. */
export function keepFitted(arrange, settle) {
  const afresh = () => {
    arrange();
    settle();
  };
  addEventListener("resize", afresh);
  addEventListener("hashchange", afresh);
  document.fonts.addEventListener("loadingdone", afresh);
  document.addEventListener("stage:shown", settle);
  afresh();
}

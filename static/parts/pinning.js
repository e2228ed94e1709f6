// In a table too wide for its frame, the row labels, the values and the ratios stay in view while
// the rest scrolls. A column that they half cover is hidden, so that no part of a number is misread.

const KEPT = ".label, .corner, .sign, .value, .price, .margin";
const MARKS = ["pinned", "half-covered", "more-before", "more-after"];
const LEAST_GAP = 64; // pixels that must be left to scroll in
const MOST_GAP = 0.7; // of the frame, however wide a column is, so that the labels stay

const columnsOf = (table) => [...table.rows[0].cells].map((_, j) => [...table.rows].map((row) => row.cells[j]));
const sum = (columns) => columns.reduce((total, column) => total + column.width, 0);

function pin(frame) {
  const table = frame.querySelector(".grid");
  for (const cell of table.querySelectorAll(".pinned, .half-covered")) {
    cell.classList.remove(...MARKS);
    cell.style.left = cell.style.right = "";
  }
  frame.onscroll = null;
  frame.classList.remove(...MARKS);
  if (frame.scrollWidth <= frame.clientWidth + 1) return;

  const sample = [...(table.querySelector("tr.basic") ?? table.rows[table.rows.length - 1]).cells];
  const columns = columnsOf(table).filter((_, j) => sample[j].checkVisibility());
  // All is measured before anything is pinned, or the table would be laid out again each time.
  for (const column of columns) column.width = column[0].getBoundingClientRect().width;
  const cells = sample.filter((cell) => cell.checkVisibility());
  const firstEntry = cells.findIndex((cell) => cell.matches(".entry, .term"));
  // Where the ratios have a place of their own, the row operations may scroll.
  const spare = table.querySelector("tr.ratios") ? ".margin" : ".margin + .margin";
  const isEmpty = (j) => cells[j].matches(".margin") && !columns[j].some((cell) => cell.textContent.trim());
  const isKept = (j) => cells[j].matches(KEPT) && !cells[j].matches(spare) && !isEmpty(j);
  const before = columns.filter((_, j) => isKept(j) && j < firstEntry);
  const after = columns.filter((_, j) => isKept(j) && j > firstEntry);
  // Long numbers leave no room for all three, since any column must fit between them.
  const widest = Math.max(...columns.filter((_, j) => cells[j].matches(".entry, .term")).map((column) => column.width));
  const needed = Math.max(LEAST_GAP, Math.min(widest - 1, MOST_GAP * frame.clientWidth));
  while (frame.clientWidth - sum([...before, ...after]) < needed && (after.shift() ?? before.pop()));

  for (const [side, pinned] of [["left", before], ["right", after.toReversed()]]) {
    const offsets = pinned.map((_, k) => sum(pinned.slice(0, k)));
    pinned.forEach((column, k) => {
      for (const cell of column) {
        cell.classList.add("pinned");
        cell.style[side] = `${offsets[k]}px`;
      }
    });
  }
  const loose = columns.filter((column, j) => !before.includes(column) && !after.includes(column) && !cells[j].matches(".margin"));
  const gap = () => {
    const { left, right } = frame.getBoundingClientRect();
    return [left + sum(before), right - sum(after)];
  };
  reveal(frame, loose, gap());
  (frame.onscroll = () => mark(frame, loose, before.at(-1), after[0], gap()))();
}

/** Scroll to the column that the sentence is about, with whole columns beside it. */
function reveal(frame, loose, [from, to]) {
  const find = (selector) => loose.findIndex((column) => column.some((cell) => cell.matches(selector)));
  // A row's number and the column of z never change, so they are the first to go.
  if (!frame.scrollLeft) frame.scrollLeft = (loose[find(".entry, .term")]?.[0].getBoundingClientRect().left ?? from) - from;
  const at = find('[data-role="entering"], [data-role="pivot"], .unpriced');
  const isWhole = ({ left, right }) => left >= from - 1 && right <= to + 1;
  if (at < 0) {
    // The last table's scroll may fall between this one's columns, and leave none of them whole.
    const boxes = loose.map((column) => column[0].getBoundingClientRect());
    if (!boxes.some(isWhole)) frame.scrollLeft += (boxes.find(({ right }) => right > from + 1)?.left ?? from) - from;
    return;
  }
  const box = loose[at][0].getBoundingClientRect();
  if (isWhole(box)) return;
  let first = at;
  while (first > 0 && sum(loose.slice(first - 1, at + 1)) <= to - from) first -= 1;
  // Numbers stand at the right of a column, so that is the side to show of one that is too wide.
  frame.scrollLeft += Math.max(loose[first][0].getBoundingClientRect().left - from, box.right - to);
}

function mark(frame, loose, lastBefore, firstAfter, [from, to]) {
  const boxes = loose.map((column) => column[0].getBoundingClientRect());
  const sticksOut = (cell) => {
    const { left, right } = cell.firstElementChild.getBoundingClientRect();
    return right - left <= to - from && ((left < from - 1 && right > from) || (right > to + 1 && left < to));
  };
  const isCut = ({ left, right }) => (left < from && right > from) || (right > to && left < to);
  const covered = loose.map((column, j) => isCut(boxes[j]) && column.some(sticksOut));
  const [hasBefore, hasAfter] = [frame.scrollLeft > 2, boxes.at(-1).right > to + 2];
  loose.forEach((column, j) => column.forEach((cell) => cell.classList.toggle("half-covered", covered[j])));
  // With no column to pin on a side, the frame's own edge shows that there is more.
  for (const edge of lastBefore ?? [frame]) edge.classList.toggle("more-before", hasBefore);
  for (const edge of firstAfter ?? [frame]) edge.classList.toggle("more-after", hasAfter);
}

function pinAll() {
  for (const frame of document.querySelectorAll(".frame:has(> .grid)")) pin(frame);
}

// Before the paint, but after any script that sizes the tables.
const pinSoon = () => requestAnimationFrame(pinAll);
for (const type of ["DOMContentLoaded", "htmx:after:swap"]) document.addEventListener(type, pinSoon);
addEventListener("resize", pinSoon);
document.fonts.addEventListener("loadingdone", pinSoon);
pinSoon();

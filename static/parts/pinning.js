// In a table too wide for its frame, the row labels, the values and the ratios stay in view while
// the rest scrolls. A column that they half cover is hidden, so that no part of a number is misread.

const KEPT = ".label, .corner, .sign, .value, .price, .margin";
export const MARKS = ["pinned", "half-covered", "more-before", "more-after"];
const LEAST_GAP = 64; // pixels that must be left to scroll in
const MOST_GAP = 0.7; // of the frame, however wide a column is, so that the labels stay

const columnsOf = (table) => [...table.rows[0].cells].map((_, j) => [...table.rows].map((row) => row.cells[j]));
const sum = (columns) => columns.reduce((total, column) => total + column.width, 0);
const boxesOf = (columns) => columns.map((column) => column[0].getBoundingClientRect());
const isWhole = ({ left, right }, [from, to]) => left >= from - 1 && right <= to + 1;
const stopListening = (frame) => (frame.onscroll = frame.onscrollend = frame.onclick = null);

function unpin(frame) {
  for (const part of [frame, ...frame.querySelectorAll(".pinned, .half-covered")]) {
    part.classList.remove(...MARKS);
    part.style.left = part.style.right = "";
  }
  stopListening(frame);
}

/** It changes only the marks that differ, since a merged table keeps those of the last step. */
function pin(frame) {
  if (frame.scrollWidth <= frame.clientWidth + 1) return unpin(frame);
  const table = frame.querySelector(".grid");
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

  for (const column of columns) {
    const offset = (pinned) => (pinned.includes(column) ? `${sum(pinned.slice(0, pinned.indexOf(column)))}px` : "");
    const [left, right] = [offset(before), offset(after.toReversed())];
    for (const cell of column) {
      const isPinned = cell.classList.toggle("pinned", Boolean(left || right));
      if (isPinned || cell.style.length) Object.assign(cell.style, { left, right });
    }
  }
  const loose = columns.filter((column, j) => !before.includes(column) && !after.includes(column) && !cells[j].matches(".margin"));
  const gap = () => {
    const { left, right } = frame.getBoundingClientRect();
    return [left + sum(before), right - sum(after)];
  };
  reveal(frame, loose, gap());
  (frame.onscroll = () => mark(frame, columns, loose, before.at(-1), after[0], gap()))();
  let rested = frame.scrollLeft;
  frame.onscrollend = () => {
    if (frame.scrollLeft === rested) return; // that was `reveal`, and a font may have come since
    if (isBetweenColumns(loose, gap())) (frame.scrollLeft < rested ? turnBack : turnOn)(frame, loose, gap());
    rested = frame.scrollLeft;
  };
  frame.onclick = ({ target }) => {
    if (target.closest(".head .more-before")) turnBack(frame, loose, gap());
    else if (target.closest(".head .more-after")) turnOn(frame, loose, gap());
  };
}

// Each arrow goes to the next column that is not yet whole, by no more than the gap.
function turnOn(frame, loose, [from, to]) {
  const next = boxesOf(loose).find(({ right }) => right > to + 1);
  if (next) frame.scrollLeft += next.left > from + 1 ? next.left - from : Math.min(next.right - to, to - from);
}

function turnBack(frame, loose, [from, to]) {
  const last = boxesOf(loose).findLast(({ left }) => left < from - 1);
  if (last) frame.scrollLeft -= last.right < to - 1 ? to - last.right : Math.min(from - last.left, to - from);
}

/** A swipe that ends there hides both. It is carried on, since going back would undo a short one. */
function isBetweenColumns(loose, [from, to]) {
  const inGap = boxesOf(loose).filter(({ left, right }) => right > from + 1 && left < to - 1);
  const isCut = (box) => box.width <= to - from + 1 && !isWhole(box, [from, to]);
  return inGap.length > 0 && inGap.every(isCut);
}

/** Scroll to the chosen cell, or the column that the sentence is about, with whole columns beside it. */
function reveal(frame, loose, [from, to]) {
  const find = (selector) => loose.findIndex((column) => column.some((cell) => cell.matches(selector)));
  // A row's number and the column of z never change, so they are the first to go.
  if (!frame.scrollLeft) frame.scrollLeft = (loose[find(".entry, .term")]?.[0].getBoundingClientRect().left ?? from) - from;
  const at = find(frame.querySelector(".chosen") ? ".chosen" : '[data-role="entering"], [data-role="pivot"], .unpriced');
  if (at < 0) {
    // The last table's scroll may fall between this one's columns, and leave none of them whole.
    const boxes = boxesOf(loose);
    if (!boxes.some((box) => isWhole(box, [from, to]))) frame.scrollLeft += (boxes.find(({ right }) => right > from + 1)?.left ?? from) - from;
    return;
  }
  const box = loose[at][0].getBoundingClientRect();
  if (isWhole(box, [from, to])) return;
  let first = at;
  while (first > 0 && sum(loose.slice(first - 1, at + 1)) <= to - from) first -= 1;
  // Numbers stand at the right of a column, so that is the side to show of one that is too wide.
  frame.scrollLeft += Math.max(loose[first][0].getBoundingClientRect().left - from, box.right - to);
}

function mark(frame, columns, loose, lastBefore, firstAfter, [from, to]) {
  const boxes = boxesOf(loose);
  const sticksOut = (cell) => {
    const { left, right } = cell.firstElementChild.getBoundingClientRect();
    return right - left <= to - from && ((left < from - 1 && right > from) || (right > to + 1 && left < to));
  };
  const isCut = ({ left, right }) => (left < from && right > from) || (right > to && left < to);
  const covered = loose.filter((column, j) => isCut(boxes[j]) && column.some(sticksOut));
  const [hasBefore, hasAfter] = [frame.scrollLeft > 2, boxes.at(-1).right > to + 2];
  const edge = [frame]; // with no column to pin on a side, the frame itself shows that there is more
  for (const column of [...columns, edge]) {
    for (const { classList } of column) {
      classList.toggle("half-covered", covered.includes(column));
      classList.toggle("more-before", hasBefore && column === (lastBefore ?? edge));
      classList.toggle("more-after", hasAfter && column === (firstAfter ?? edge));
    }
  }
}

function pinAll() {
  for (const frame of document.querySelectorAll(".frame:has(> .grid)")) pin(frame);
}

// Before the paint, but after any script that sizes the tables.
const pinSoon = () => requestAnimationFrame(pinAll);
for (const type of ["DOMContentLoaded", "htmx:after:swap"]) document.addEventListener(type, pinSoon);
// Until then a merged table must not be marked by the last step's columns.
document.addEventListener("htmx:before:swap", ({ defaultPrevented }) => {
  for (const frame of defaultPrevented ? [] : document.querySelectorAll(".frame")) stopListening(frame);
});
addEventListener("resize", pinSoon);
document.fonts.addEventListener("loadingdone", pinSoon);
pinSoon();

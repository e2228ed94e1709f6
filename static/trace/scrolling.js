// On a small screen the rows that a beat is about may lie below the fold.

import { isShort } from "../parts/sizing.js";

const all = (selector) => [...document.querySelectorAll(`#stage ${selector}`)];
const boxOf = (selector) => all(selector)[0].getBoundingClientRect();

let scrolled; // from where, and to where, this has moved the page

/** The last matters most. */
function wanted() {
  const candidates = all('.grid [data-role="candidate"]');
  const leaving = all('.grid :is([data-role="pivot"], .label[data-role="leaving"])');
  if (candidates.length || leaving.length) return [candidates.at(-1), candidates[0], leaving.at(-1)].filter(Boolean);
  const entering = (within) => all(`.grid ${within}[data-role="entering"]`)[0];
  // On its side a phone shows few rows, so it gives all its room to the table.
  const whole = isShort() ? [all(".grid tr.basic > *").at(-1), all(".grid tr > *")[0]] : [];
  return [...whole, entering(".label"), entering(".pricing > ") ?? entering(".objective > ")].filter(Boolean);
}

const room = () => [Math.max(0, boxOf(".narration").bottom), boxOf(":is(.of-cell, .controls)").top];

/** Each beat starts from where the reader left the page, and moves it no more than its rows need. */
export function revealRows() {
  const [picked] = all(".grid .chosen");
  const isOurs = scrolled?.to === scrollY;
  const from = isOurs ? scrolled.from : scrollY;
  if (isOurs && !picked) scrollTo(scrollX, from);
  const side = boxOf(".side"); // its last quarter is the picture's key
  const watchesPicture = !isOurs && scrollY > 0 && side.bottom - side.height / 4 <= room()[1];
  const cells = picked ? [picked] : watchesPicture ? [] : wanted();
  for (const cell of cells) {
    const { top, bottom } = cell.closest("tr").getBoundingClientRect();
    const [upper, lower] = room();
    if (bottom > lower) scrollBy(0, bottom - lower + 4);
    else if (top < upper) scrollBy(0, top - upper - 4);
  }
  scrolled = scrollY === from ? undefined : { from, to: scrollY };
}

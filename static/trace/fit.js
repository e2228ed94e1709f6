// Shares the board between the table, the working and the picture: once for the trace, by its
// largest table. After that only words are fitted, so nothing moves from step to step.

import { extentOf, fitBox, isShort, keepFitted, phone, phoneHeight, rem, setSize, stacked, stretchRows, widened } from "../parts/sizing.js";
import { revealRows } from "./scrolling.js";

// In rems.
const [SMALLEST, CRAMPED, SMALL, AMPLE, LARGEST] = [0.8, 1.1, 1.25, 1.6, 2.2]; // the table's type
const GAP = 1.25;
const PANEL_WIDTH = 16;
const PICTURE_SHARES = [0.38, 0.35, 0.32, 0.29, 0.26]; // of the width
const CHART_SHARE = 0.2; // a chart can do with less than a region
const LOW_SHARES = [0.29, 0.26, 0.23]; // for a picture under the table, with its words beside it
const WORDS_WIDTH = 20.5; // as in trace.css
const PICTURE_SHAPE = 1.2;

const part = (selector) => document.querySelector(`#stage ${selector}`);

let arrangedFor;
let held = {}; // type that has had to shrink does not grow back
let mostInPanel;

function arrange(table = extentOf(part(".grids"))) {
  [arrangedFor, held] = [table, {}];
  mostInPanel = 1.05;
  const unit = rem();
  const paging = part(".paging") ? 2.5 : 0;
  const [width, height] = [part(".board").clientWidth / unit, part(".board").clientHeight / unit];
  if (stacked.matches) {
    for (const name of ["--row-height", "--readings-height"]) document.body.style.removeProperty(name);
    const size = phone.matches ? 1.05 : Math.max(1, Math.min(isShort() ? 1.05 : 1.6, width / table.width));
    const tall = phone.matches ? phoneHeight(table, part(".grids").children.length) : table.height;
    setSize("--table-size", size * unit);
    return setSize("--table-height", (size * tall + 2 * paging) * unit);
  }
  const panelHeight = Math.min(0.5 * height, 8.5 + 1.4 * Number(part(".panel").dataset.lines));
  const shares = part(".drawing:is(.flat, .solid)") ? PICTURE_SHARES : [...PICTURE_SHARES, CHART_SHARE];
  const above = (lower) => height - lower - GAP / 2 - paging;
  const narrow = shares.flatMap((share) => {
    const [side, room] = [share * width, (1 - share) * width - GAP];
    return [
      { share, side, panel: "below", wide: room, tall: above(panelHeight) },
      { share, side, panel: "beside", wide: room - PANEL_WIDTH - GAP, tall: height - paging },
    ];
  });
  const across = LOW_SHARES.map((share) => {
    const tall = above(Math.max(panelHeight, (share * width) / PICTURE_SHAPE));
    return { share, side: share * width + WORDS_WIDTH, panel: "across", wide: width, tall };
  }).filter(({ side }) => width - side - GAP >= 2 * PANEL_WIDTH);
  const sized = (way) => ({ ...way, size: Math.min(LARGEST, way.wide / table.width, way.tall / table.height) });
  const ways = narrow.map(sized);
  // That crowds the working, so it is only for a table that would otherwise be small.
  if (ways.every(({ size }) => size < CRAMPED)) ways.push(...across.map(sized));
  // Small type counts for more than a small picture, until the type is ample.
  const worth = ({ share, size }) => Math.min(size, AMPLE) * Math.min(1, size / SMALL) * share ** 0.55 + size / 100;
  const best = ways.reduce((a, b) => (worth(b) > worth(a) ? b : a));
  const size = Math.max(SMALLEST, best.size);
  const tall = size * stretchRows(table, best.tall / size) + paging + (size > best.size);
  mostInPanel = Math.max(1.15, Math.min(1.35, size)); // the table stays the loudest
  document.body.dataset.panel = best.panel;
  setSize("--table-size", size * unit);
  setSize("--table-width", Math.min(size * table.width, best.wide) * unit);
  setSize("--table-height", Math.min(tall, 0.8 * height) * unit);
  setSize("--picture-width", best.side * unit);
  const spare = best.panel === "across" ? Infinity : height - PICTURE_SHAPE * best.side;
  setSize("--readings-height", Math.max(3.7, Math.min(6.6, spare)) * unit);
}

function settle() {
  // A very long trace is measured a table at a time. Its type then shrinks as needed, and never grows.
  const larger = widened(arrangedFor, extentOf(part(".grids")));
  if (larger) arrange(larger);
  const [unit, panel] = [rem(), part(".panel")];
  fitBox("--sentence-size", 0.8 * unit, (phone.matches || isShort() ? 1.15 : 1.5) * unit, part(".saying"));
  held.readings = fitBox("--readings-size", 0.7 * unit, held.readings ?? 1.25 * unit, part(".readings"));
  const { kind } = panel.dataset;
  held[kind] = fitBox("--panel-size", 0.78 * unit, held[kind] ?? mostInPanel * unit, panel);
  if (stacked.matches) revealRows();
}

keepFitted(() => arrange(), settle);

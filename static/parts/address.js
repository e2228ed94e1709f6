// Keeps the address bar at the stage on show. Changing it costs the browser several milliseconds,
// so after a move it waits for the paint.

const HELD_WAIT = 150; // browsers refuse history updates that come too fast

let owed; // the latest move's address, and the one that it replaces unless Back has left that
let isHeld = false;
let timer;

const current = () => location.pathname + location.search;

function catchUp() {
  if (owed?.from === current() && owed.to !== owed.from) history.replaceState(history.state, "", owed.to + location.hash);
  owed = undefined;
}

document.addEventListener("htmx:before:swap", ({ detail: { ctx } }) => {
  isHeld = Boolean(ctx.sourceEvent?.detail?.held);
  clearTimeout(timer);
});

document.addEventListener("htmx:before:history:update", (event) => {
  const { history, sourceElement } = event.detail;
  history.path = history.path.replace(/[?&]held=[^#]*/, "");
  const to = history.path.replace(/#.*/, "");
  const canWait = isHeld || (history.type === "replace" && "move" in sourceElement.dataset);
  if (canWait && to.startsWith(location.pathname)) owed = { from: current(), to };
  else catchUp();
  if (owed || to === current()) event.preventDefault();
});

document.addEventListener("stage:painted", () => {
  clearTimeout(timer);
  if (isHeld) timer = setTimeout(catchUp, HELD_WAIT);
  else catchUp();
});

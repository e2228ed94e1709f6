// The editor. The text is what gets solved; the grid rewrites it only when the grid is edited.

import { emptyGrid } from "./cells.js";
import { currentChoices, restoreChoices } from "./choices.js";
import { saveDraft, storedDraft } from "./draft.js";
import { onFile } from "./files.js";
import { currentGrid, focusCell, markFault, showGrid } from "./grid.js";
import { pausePreview, say, showChoice, showError, showPreview } from "./preview.js";
import { ask, replyOf, sentences } from "./server.js";

const MANY_LINES = 5000;

const form = document.getElementById("editor");
const text = document.getElementById("lp");
const writer = document.getElementById("to-text");

let isGridAhead = false; // it holds edits that are not in the text yet
let edits = 0; // so that a slow reply cannot overwrite later typing
let onWritten; // what the user last asked for while the text was behind the grid

const snapshot = () => ({
  lp: text.value,
  grid: structuredClone(currentGrid()),
  isGridAhead,
  options: currentChoices(),
});

function show(grid) {
  showGrid(grid);
  text.hidden = Boolean(grid);
  document.getElementById("as-text").ariaPressed = !grid;
  document.getElementById("as-grid").ariaPressed = Boolean(grid);
}

// Chromium keeps a field's own undo history when its value is set, and would then replay old edits
// on the new text. Taking the field out of the page for a moment ends that history.
function setText(value) {
  const hadFocus = document.activeElement === text;
  text.value = value;
  text.parentNode.insertBefore(text, text.nextSibling);
  if (hadFocus) text.focus();
}

function restore(draft) {
  setText(draft.lp);
  isGridAhead = Boolean(draft.grid && draft.isGridAhead);
  show(draft.grid ?? null);
}

function edited() {
  edits += 1;
  saveDraft(snapshot());
}

const refresh = () => (isGridAhead ? htmx.trigger(writer, "refresh") : showPreview());

// Resolves once the text is up to date with the grid, or with the error that keeps it behind.
function written() {
  if (!isGridAhead) return null;
  return new Promise((resolve) => {
    onWritten = resolve;
    refresh();
  });
}

writer.addEventListener("htmx:before:request", (event) => {
  const { request } = event.detail.ctx;
  if (!isGridAhead) return event.preventDefault();
  request.body = JSON.stringify(currentGrid());
  request.headers["Content-Type"] = "application/json";
});

writer.addEventListener("htmx:finally:request", ({ detail: { ctx } }) => {
  if (!isGridAhead) return onWritten?.(null);
  const { error, text: lp } = replyOf(ctx);
  if (!error?.isUnanswered && ctx.request.body !== JSON.stringify(currentGrid())) return refresh();
  const cell = markFault(error);
  if (cell) showError(`${cell}: ${error.message}`, "Go to this cell", () => focusCell(error.line, error.column));
  else if (error) showError(error.message, "Try again", refresh);
  else {
    setText(lp);
    isGridAhead = false;
    saveDraft(snapshot());
    showPreview();
  }
  onWritten?.(error);
});

function offerUndo(message, before) {
  say(message, {
    label: "Undo",
    action() {
      restore(before);
      say();
      edited();
      refresh();
      document.getElementById(before.grid ? "as-grid" : "lp").focus();
    },
  });
  document.querySelector("#said button").dataset.undo = "";
}

// In the grid if that is in use and can hold the new text.
async function replaceText(lp, message, keepGrid = Boolean(currentGrid())) {
  const { grid = null } = keepGrid ? await ask("to-grid", { lp }) : {};
  const before = snapshot();
  restore({ lp, grid });
  offerUndo(message, before);
  edited();
  refresh();
}

// Looking at a linked problem another way is no reason to overwrite the stored draft.
const saveView = () => (edits || "blank" in form.dataset && storedDraft(true)) && saveDraft(snapshot());

async function toGrid() {
  if (currentGrid()) return;
  const lp = text.value;
  const { grid, error } = lp.trim() ? await ask("to-grid", { lp }) : { grid: emptyGrid() };
  if (lp !== text.value || currentGrid()) return;
  if (error) {
    say(error.line ? `The grid needs a text that can be read. Mend line ${error.line} first.` : error.message, { isError: true });
    return;
  }
  say();
  show(grid);
  saveView();
}

async function toText() {
  const error = await written();
  if (error) {
    const [why, earlier] = error.isUnanswered
      ? [sentences.behind, sentences.earlier]
      : ["The grid has a fault, so the text lacks your latest changes.", "This is the text from before that fault."];
    say(why, { isError: true, label: "Show it anyway", action: () => replaceText(text.value, earlier, false) });
    return;
  }
  say();
  show(null);
  saveView();
  showPreview();
}

// The preview's buttons that change the text, by their names: the request, and what to say after it.
const AMENDMENTS = new Map([
  ["variable", ({ value }) => ["to-other-sign", `The sign of ${value} is now written out.`]],
  ["mend", ({ dataset }) => ["to-mended", dataset.done]],
  ["fix", ({ dataset }) => [null, dataset.done]], // it holds its text
]);

async function amend(button) {
  const before = edits;
  const [request, message] = AMENDMENTS.get(button.name)(button);
  const fields = { lp: text.value, [button.name]: button.value };
  const { error, text: amended } = request ? await ask(request, fields) : { text: button.value };
  if (before !== edits) return;
  if (error) return say(error.message, { isError: true });
  await replaceText(amended, message);
  document.querySelector("#said button").focus(); // the button that was pressed is about to go
}

function showFault() {
  const { line, column } = document.querySelector("#preview .error")?.dataset ?? {};
  if (!line) return;
  if (!isGridAhead) show(null);
  const lines = text.value.split("\n");
  const before = lines.slice(0, line - 1).reduce((count, each) => count + each.length + 1, 0);
  // The server counts characters, and the browser UTF-16 units.
  const start = before + [...(lines[line - 1] ?? "")].slice(0, column - 1).join("").length;
  // Nothing is selected, or the first key would type over it. The focus comes last, to scroll there.
  text.setSelectionRange(start, start);
  text.focus();
}

text.addEventListener("input", () => {
  say();
  edited();
  // They would replace what has just been typed.
  for (const button of form.querySelectorAll("[name=fix]")) button.disabled = true;
});
// On a page that has a <details>, Chromium's time to paste grows with the square of the lines.
text.addEventListener("paste", async (event) => {
  const pasted = event.clipboardData.getData("text/plain").replace(/\r\n?/g, "\n");
  if (pasted.split("\n", MANY_LINES).length < MANY_LINES) return;
  event.preventDefault();
  const start = text.value.slice(0, text.selectionStart) + pasted;
  await replaceText(start + text.value.slice(text.selectionEnd), sentences.pasted);
  text.setSelectionRange(start.length, start.length);
});
form.addEventListener("choice", edited);

form.addEventListener("grid-edit", ({ detail }) => {
  if (detail.message) offerUndo(detail.message, { ...snapshot(), grid: detail.before });
  else say();
  isGridAhead = true;
  edited();
});
form.addEventListener("grid-refusal", ({ detail }) => say(detail.message, { isError: true }));
form.addEventListener("grid-problem", ({ detail }) => replaceText(detail.text, "Pasted as a whole problem."));

onFile((name, { error, text: content, notes, preview }) => {
  if (preview) {
    say(name);
    showChoice(preview);
  } else if (error) say(`${name} was not opened. ${error.message}`, { isError: true });
  else replaceText(content, [`Opened ${name}.`, ...notes].join(" "));
});

form.addEventListener("keydown", (event) => {
  if (!event.ctrlKey && !event.metaKey) return;
  if (event.key === "Enter") form.requestSubmit();
  const undo = document.querySelector("#said [data-undo]"); // typing takes it away
  if (event.key === "z" && !event.shiftKey && undo) {
    event.preventDefault();
    undo.click();
  }
});

form.addEventListener("click", ({ target }) => {
  if (target.closest("[data-show-fault]")) showFault();
  if (!target.closest("button") && getSelection().isCollapsed) target.closest(".fix")?.querySelector("button").click();
  if (target.id === "as-grid") toGrid();
  if (target.id === "as-text") toText();
});

form.addEventListener("submit", async (event) => {
  const { submitter } = event;
  const amends = AMENDMENTS.has(submitter?.name);
  document.getElementById("file-menu").open = false;
  if (!amends && !isGridAhead) {
    if (!submitter?.hasAttribute("formaction")) pausePreview(); // a download leaves the page as it is
    return;
  }
  event.preventDefault();
  const error = await written();
  if (error) focusCell(error.line, error.column);
  else if (amends) amend(submitter);
  else form.requestSubmit(submitter);
});

const draft = storedDraft("blank" in form.dataset);
if (draft) {
  restore(draft);
  restoreChoices(draft.options);
  refresh();
} else {
  showFault();
}

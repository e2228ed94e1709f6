// The grid editor's table: drawing it, typing in it, and moving about with the keyboard.

import { FIRST_ROW, MOST, addRow, addVariable, blockOf, emptyGrid, paste, relationOf, removeVariable, slot } from "./cells.js";
import { sentences } from "./server.js";
import { enterLikeCells } from "../parts/cell-entry.js";

const box = document.getElementById("grid");
const table = box.querySelector("table");
const CHOICES = { sense: { max: "max", min: "min" }, relation: { "<=": "≤", ">=": "≥", "=": "=" } };
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

let grid = null;

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const controlAt = (line, column) => table.rows[line - 1]?.cells[column - 1]?.querySelector("input, select, button");
const placeOf = (control) => [control.closest("tr").rowIndex + 1, control.closest("td").cellIndex + 1];

function field(line, column, ariaLabel, placeholder = "", className = "") {
  const [holder, key] = slot(grid, line, column);
  const value = holder[key];
  if (key === "integer") return element("td", {}, element("input", { type: "checkbox", checked: value, ariaLabel }));
  if (key in CHOICES) {
    const options = Object.entries(CHOICES[key]).map(([each, text]) => new Option(text, each, false, each === value));
    return element("td", {}, element("select", { ariaLabel }, ...options));
  }
  const plain = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: false };
  return element("td", {}, element("input", { ...plain, value, placeholder, ariaLabel, className }));
}

function remover(what, disabled = false) {
  const ariaLabel = `Remove ${what}`;
  return element("td", {}, element("button", { type: "button", className: "quiet button remove", ariaLabel, title: ariaLabel, disabled }, "×"));
}

function draw() {
  const [n, m] = [grid.variables.length, grid.rows.length];
  const hasSlacks = grid.rows.some((row) => row.slack);
  const [blank, heading] = [() => element("td"), (text, scope) => element("th", { scope }, text)];
  const across = (line, what, ...rest) => grid.variables.map((_, j) => field(line, j + 2, `${what}, variable ${j + 1}`, ...rest));
  const tr = (className, ...cells) => element("tr", { className }, ...cells);
  const constraint = (_, i) => {
    const [line, what] = [i + FIRST_ROW, `Constraint ${i + 1}`];
    const slack = hasSlacks ? [field(line, n + 4, `${what}, slack`, "", "name")] : [];
    const right = [field(line, n + 2, `${what}, relation`), field(line, n + 3, `${what}, right-hand side`), ...slack];
    return tr(i === m - 1 ? "last" : "", field(line, 1, `${what}, label`, `(${i + 1})`, "name"), ...across(line, what, "0"), ...right, remover(what.toLowerCase()));
  };
  table.replaceChildren(
    element("thead", {}, tr("", blank(), ...across(1, "Name", "", "name"), blank(), blank(), ...(hasSlacks ? [heading("slack", "col")] : []))),
    element(
      "tbody",
      {},
      tr("objective", field(2, 1, "Maximise or minimise"), ...across(2, "Objective", "0"), element("td", {}, "+"), field(2, n + 3, "Objective, constant", "0")),
      ...grid.rows.map(constraint),
      tr("", heading("lower", "row"), ...across(m + 3, "Lower bound", "−∞")),
      tr("", heading("upper", "row"), ...across(m + 4, "Upper bound", "∞")),
      tr("", heading("integer", "row"), ...across(m + 5, "Integer")),
      tr("", blank(), ...grid.variables.map((_, j) => remover(`variable ${j + 1}`, n === 1))),
    ),
  );
  for (const input of box.querySelectorAll("[data-whole]")) input.value = [grid[input.dataset.whole]].flat().join(", ");
  box.querySelector("#add-row").disabled = m >= MOST;
  box.querySelector("#add-variable").disabled = n >= MOST;
}

export const currentGrid = () => grid;

export function showGrid(shown) {
  grid = shown;
  box.hidden = !grid;
  if (grid) draw();
}

export function focusCell(line, column) {
  const control = controlAt(line, column);
  control?.focus();
  control?.select?.();
}

export function markFault(error) {
  table.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
  const control = error?.line && controlAt(error.line, error.column);
  control?.setAttribute("aria-invalid", "true");
  return control?.ariaLabel;
}

// The editor hears "grid-edit" after each change, with the grid as it was if that may be wanted back.
const tell = (name, detail = {}) => box.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));

function reshape(change, message) {
  const before = structuredClone(grid);
  const refusal = change();
  showGrid(refusal ? before : grid);
  if (refusal) tell("grid-refusal", { message: refusal });
  else tell("grid-edit", { message, before });
}

box.addEventListener("input", ({ target }) => {
  const { whole } = target.dataset;
  const [holder, key] = whole ? [grid, whole] : slot(grid, ...placeOf(target));
  const text = target.value.trim();
  holder[key] = key === "integer" ? target.checked : key === "basis" ? text.split(/[\s,;]+/).filter(Boolean) : text;
  tell("grid-edit");
});

box.addEventListener("click", ({ target }) => {
  if (target.id === "add-row") {
    reshape(() => addRow(grid));
    focusCell(grid.rows.length + 2, 2);
  } else if (target.id === "add-variable") {
    reshape(() => addVariable(grid));
    focusCell(2, grid.variables.length + 1);
  } else if (target.id === "clear-grid") {
    // A second press would replace the Undo that leads back to the problem.
    if (JSON.stringify(grid) !== JSON.stringify(emptyGrid())) reshape(() => void (grid = emptyGrid()), target.dataset.done);
    focusCell(2, 2);
  } else if (target.matches(".remove")) {
    const [line, column] = placeOf(target);
    const isRow = line < FIRST_ROW + grid.rows.length;
    const remove = () => void (isRow ? grid.rows.splice(line - FIRST_ROW, 1) : removeVariable(grid, column - 2));
    reshape(remove, isRow ? `Removed constraint ${line - 2}.` : `Removed ${grid.variables[column - 2].name}.`);
    box.querySelector(isRow ? "#add-row" : "#add-variable").focus();
  }
});

enterLikeCells('#grid table input[type="text"]');

function caretMayLeave({ selectionStart: start, selectionEnd: end, value }, across) {
  if (!across || start == null || end - start === value.length) return true;
  return start === end && start === (across < 0 ? 0 : value.length);
}

box.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  if (key === "Enter" && !target.matches("input, select")) return;
  if (key === "Enter") event.preventDefault(); // it would submit the form
  if (!table.contains(target)) return;
  let [line, column] = placeOf(target);
  if (relationOf(key) && slot(grid, line, column)?.[1] === "relation") {
    event.preventDefault();
    target.value = relationOf(key);
    target.dispatchEvent(new Event("input", { bubbles: true }));
  }
  const [down, across] = key === "Enter" && event.shiftKey ? MOVES.ArrowUp : (MOVES[key] ?? []);
  if (down === undefined || (event.shiftKey && key !== "Enter") || !caretMayLeave(target, across)) return;
  event.preventDefault();
  do [line, column] = [line + down, column + across];
  while (table.rows[line - 1]?.cells[column - 1] && !controlAt(line, column));
  focusCell(line, column);
});

table.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const block = blockOf(text);
  if (block.length === 1 && block[0].length === 1) return;
  event.preventDefault();
  // With an objective and constraints it is a whole problem, in any layout that the server reads.
  if (/(^|[\t\n])\s*m(ax|in)(imi[sz]e)?\b[^<>=≤≥\n]*(\n|$)/i.test(text) && /[<>=≤≥]/.test(text)) {
    tell("grid-problem", { text });
    return;
  }
  const place = placeOf(event.target);
  reshape(() => paste(grid, block, ...place), sentences.pasted);
  focusCell(...place);
});

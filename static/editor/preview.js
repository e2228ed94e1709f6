// What the editor says back: the live preview, and a line for the outcome of an action.

import { replyOf } from "./server.js";

const preview = document.getElementById("preview");
const said = document.getElementById("said");
const MOST_RETRIES = 3;

let isWanted = true; // false while the grid's fault or a file's stands in the preview's place
let isPaused = false; // while the form is on its way to another page
let isBehind = false; // a pause has cost it a request
let inFlight;
let retryTimer;

function button(label, onclick) {
  return Object.assign(document.createElement("button"), { type: "button", className: "button", textContent: label, onclick });
}

export function showPreview(retries = MOST_RETRIES) {
  htmx.trigger(preview, "refresh", { retries }, false);
}

/** A preview of a large text would only stand in the way of its solve. */
export function pausePreview() {
  isPaused = true;
  isBehind ||= Boolean(inFlight);
  inFlight?.abort();
}

function resumePreview() {
  isPaused = false;
  if (isBehind) showPreview();
}

// The user has come back, stopped the next page from loading, or typed on.
window.addEventListener("pageshow", resumePreview);
window.navigation?.addEventListener("navigateerror", () => setTimeout(resumePreview)); // Stop ends a request made now
preview.closest("form").addEventListener("input", resumePreview);

preview.addEventListener("htmx:before:request", (event) => {
  isBehind = isPaused;
  if (isPaused) event.preventDefault();
  else inFlight = event.detail.ctx.request;
});

preview.addEventListener("htmx:config:request", () => {
  isWanted = true;
  clearTimeout(retryTimer);
});

preview.addEventListener("htmx:before:swap", (event) => isWanted || event.preventDefault());

preview.addEventListener("htmx:finally:request", ({ detail: { ctx } }) => {
  inFlight = null;
  const error = !isPaused && replyOf(ctx)?.error;
  if (!error || !isWanted) return;
  drawError(`There is no preview. ${error.message}`, "Try again", () => showPreview());
  const retries = ctx.sourceEvent.detail?.retries ?? MOST_RETRIES;
  if (error.wait && retries) retryTimer = setTimeout(showPreview, 1000 * error.wait, retries - 1);
});

export function showError(message, label, action) {
  isWanted = false;
  clearTimeout(retryTimer);
  drawError(message, label, action);
}

/** The server's own preview of what a file offers, in place of the text's. */
export function showChoice(html) {
  isWanted = false;
  clearTimeout(retryTimer);
  preview.innerHTML = html;
}

function drawError(message, label, action) {
  const box = Object.assign(document.createElement("div"), { className: "error", role: "alert" });
  box.append(Object.assign(document.createElement("p"), { textContent: message }));
  if (label) box.append(button(label, action));
  preview.replaceChildren(box);
}

export function say(message = "", { isError = false, label, action } = {}) {
  said.classList.toggle("error", isError);
  said.replaceChildren(...(message ? [message] : []), ...(label ? [button(label, action)] : []));
  if (message) said.scrollIntoView({ block: "nearest" });
}

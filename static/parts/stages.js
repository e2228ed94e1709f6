// Fetches stages, without the parts that the page holds already (see app/server/held.py).
// The likeliest next ones are fetched and parsed before the key is pressed.

let ahead = null;

/** The request for this address when this stage is on show. A chart that nobody sees can wait. */
function lessHeld(url, stage = document.getElementById("stage")) {
  const held = [...stage.querySelectorAll("[data-held]")].map((part) => part.dataset.held);
  const chart = document.querySelector(".picture-switch[open]") ? "" : "&chart=no";
  return held.length ? `${url}${url.includes("?") ? "&" : "?"}held=${held.join(".")}${chart}` : url;
}

/** Each stage of a reply is written for a page that shows the one before it. */
async function keep(response, url, ready) {
  if (!response.ok) return;
  const template = Object.assign(document.createElement("template"), { innerHTML: await response.text() });
  [...template.content.children].forEach((stage, k, stages) => {
    const request = k ? lessHeld(location.pathname + stage.dataset.query, stages[k - 1]) : url;
    // Reading a real body takes a task of its own, and the browser would draw a frame before it.
    ready.set(request, Object.assign(k ? new Response() : response, { stage, text: async () => "<main></main>" }));
  });
}

/** Steps also sends the other beats that this button leads to in the step. */
export function prefetch(address, button) {
  const url = lessHeld(address);
  if (ahead?.url === url || ahead?.ready.has(url)) return;
  ahead?.controller.abort();
  const [controller, ready] = [new AbortController(), new Map()];
  const options = { headers: { "HX-Request": "true" }, signal: controller.signal };
  const arrived = fetch(url === address ? url : `${url}&ahead=${button}`, options)
    .then((response) => keep(response, url, ready))
    .catch(() => {});
  ahead = { url, controller, ready, arrived };
}

/** What htmx calls in place of `fetch`. */
export async function fetchStage(address, options) {
  const url = lessHeld(address);
  if (ahead?.url === url) {
    const { controller, arrived } = ahead;
    ahead.url = null;
    options.signal.addEventListener("abort", () => controller.abort()); // so that it times out too
    await arrived;
  }
  const response = ahead?.ready.get(url);
  ahead?.ready.delete(url);
  return response ?? fetch(url, options);
}

// Before any other script looks at the new stage.
document.addEventListener("htmx:before:swap", ({ detail: { ctx, tasks } }) => {
  if (ctx.response?.raw.stage) tasks[0].fragment.replaceChildren(ctx.response.raw.stage);
}, { capture: true });

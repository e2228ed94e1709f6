// Fetches stages, without the parts that the page holds already (see app/server/held.py).
// It has the likeliest next one ready, so that a slow network does not show.

let ahead = null;

function lessHeld(url) {
  const held = [...document.querySelectorAll("#stage [data-held]")].map((part) => part.dataset.held);
  return held.length ? `${url}${url.includes("?") ? "&" : "?"}held=${held.join(".")}` : url;
}

/** Reading a body takes a task of its own, and the browser would draw a frame before it. */
async function readAhead(response) {
  const text = await response.text();
  return Object.assign(response, { text: async () => text });
}

export function prefetch(address) {
  const url = lessHeld(address);
  if (ahead?.url === url) return;
  ahead?.controller.abort();
  const controller = new AbortController();
  const reply = fetch(url, { headers: { "HX-Request": "true" }, signal: controller.signal })
    .then(readAhead)
    .catch(() => null);
  ahead = { url, controller, reply };
}

/** What htmx calls in place of `fetch`. */
export async function fetchStage(address, options) {
  const url = lessHeld(address);
  if (ahead?.url !== url) return fetch(url, options);
  const { controller, reply } = ahead;
  ahead = null;
  options.signal.addEventListener("abort", () => controller.abort()); // so that it times out too
  const response = await reply;
  return response?.ok ? response : fetch(url, options);
}

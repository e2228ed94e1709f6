// The row of views, and presenting and printing any of them.
// Presenting is the address's #present, so it needs no script.

const isPresenting = () => document.body.matches(":target");

document.addEventListener("click", (event) => {
  const control = event.target.closest("a[href='#present'], [data-print], #stop-presenting");
  if (!control) return;
  for (const menu of document.querySelectorAll("details.menu[open]")) menu.open = false;
  if ("print" in control.dataset) return print();
  event.preventDefault();
  present(!isPresenting());
});

function present(on) {
  location.replace(on ? "#present" : "#"); // in place, so that Back still leaves the page
  if (on && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
  if (!on && document.fullscreenElement) document.exitFullscreen();
  dispatchEvent(new Event("resize"));
}

document.addEventListener("fullscreenchange", () => !document.fullscreenElement && isPresenting() && present(false));

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && isPresenting() && !document.querySelector("dialog[open]")) present(false);
});

// Presenting goes on through a step, a form and a link.
const presented = (address) => `${address.replace(/#.*/, "")}#present`;
document.addEventListener("htmx:before:history:update", ({ detail: { history } }) => {
  if (isPresenting()) history.path = presented(history.path);
});
for (const [type, selector, name] of [["submit", "main form:not([hx-get])", "action"], ["click", "main a[href^='/']", "href"]]) {
  document.addEventListener(type, ({ target }) => {
    const element = isPresenting() && target.closest(selector);
    if (element) element.setAttribute(name, presented(element.getAttribute(name)));
  }, { capture: true });
}

// A look at another view does not lose the place in the steps.
const steps = document.querySelector(".views a");
const key = `steps:${steps.pathname.slice(-8)}`; // the token's checksum
try {
  const left = sessionStorage.getItem(key);
  if (steps.hasAttribute("aria-current")) {
    document.addEventListener("stage:painted", () => {
      const place = [...new URLSearchParams(document.getElementById("stage").dataset.query)];
      sessionStorage.setItem(key, new URLSearchParams(place.filter(([name]) => ["step", "beat", "frame"].includes(name))));
    });
  } else if (left) {
    steps.search = [left, steps.search.slice(1)].filter(Boolean).join("&");
  }
} catch {
  // With storage switched off, Steps leads to the start.
}

// On a phone the row of views may be wider than the screen.
const current = document.querySelector(".views [aria-current]");
if (current) current.parentElement.scrollLeft = current.offsetLeft - (innerWidth - current.offsetWidth) / 2;

// What the page does when a stage has come, or has failed to.

const stage = () => document.getElementById("stage");

export function announce(text) {
  document.getElementById("announcer").textContent = text;
}

/** Scroll the timeline, and never the page, so that this part of it can be seen. */
function revealSideways(part) {
  const frame = part.closest(".timeline");
  const [inner, outer] = [part.getBoundingClientRect(), frame.getBoundingClientRect()];
  if (inner.left < outer.left + 50 || inner.right > outer.right) {
    frame.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
}

export function showStage() {
  for (const stop of stage().querySelectorAll(".timeline [aria-current]")) revealSideways(stop);
  document.dispatchEvent(new CustomEvent("stage:shown"));
}

/** After a swap: `scrolled` is how far each table had been scrolled, and `focus` an id to go to. */
export function showArrival({ scrolled, focus }) {
  // Below a tall overview, the step would otherwise change out of sight.
  if ("follow" in stage().dataset && stage().getBoundingClientRect().top > 1) stage().scrollIntoView();
  document.querySelector(".toast")?.remove();
  announce([...stage().querySelectorAll("[data-announce]")].map((part) => part.textContent).join(" "));
  showStage();
  stage().querySelectorAll(".tables .frame").forEach((frame, k) => (frame.scrollLeft = scrolled[k] ?? 0));
  if (focus) document.getElementById(focus)?.focus();
}

/** In the words of the element that asked, if it has its own. */
export function showFailure(failure, source) {
  const sentences = (source.dataset.refused ? source : document.getElementById("revisit")).dataset;
  const textContent = sentences[failure] ?? sentences.refused;
  document.querySelector(".toast")?.remove();
  document.body.append(Object.assign(document.createElement("p"), { className: "toast error", role: "alert", textContent }));
}

// Behind a picture, the chart is left out of each stage. The switch asks for the stage again, with it.

import { failureOf } from "../parts/requests.js";
import { here, move } from "../parts/stepper.js";

const again = document.getElementById("again");
const isMissing = () => document.querySelector(".picture-switch[open]") && !document.getElementById("chart");

again.addEventListener("htmx:before:request", (event) => {
  if (isMissing()) event.detail.ctx.request.action = here();
  else event.preventDefault();
});

// The switch goes back to what is on show, so that trying again is one click.
again.addEventListener("htmx:finally:request", ({ detail: { ctx } }) => {
  if (ctx.finish && failureOf(ctx) && isMissing()) document.querySelector(".picture-switch summary").click();
});

for (const type of ["toggle", "stage:painted"]) {
  document.addEventListener(type, () => isMissing() && move("again"), { capture: true });
}

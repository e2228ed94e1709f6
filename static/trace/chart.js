// Behind a picture, the chart is left out of each stage. The switch asks for the stage again, with it.

import { here, move } from "../parts/stepper.js";

const isMissing = () => document.querySelector(".picture-switch[open]") && !document.getElementById("chart");

document.getElementById("again").addEventListener("htmx:before:request", (event) => {
  if (isMissing()) event.detail.ctx.request.action = here();
  else event.preventDefault();
});

for (const type of ["toggle", "stage:painted"]) {
  document.addEventListener(type, () => isMissing() && move("again"), { capture: true });
}

// The book menu stays through every step, and its links follow the step on show.

import { queryOf } from "./preference.js";

const menu = () => document.getElementById("kept-menu");

document.addEventListener("stage:shown", () => (menu().open = false));
document.addEventListener("stage:painted", () => {
  for (const link of menu().querySelectorAll("[data-sets]")) {
    const place = new URLSearchParams(document.getElementById("stage").dataset.query);
    for (const [name, value] of new URLSearchParams(link.dataset.sets)) place.set(name, value);
    link.setAttribute("href", `${link.getAttribute("href").split("?")[0]}?${queryOf(Object.fromEntries(place))}`);
  }
});

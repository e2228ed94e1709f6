// The book menu stays through every step, and its links follow the step on show.

import { queryOf } from "./preference.js";

document.addEventListener("stage:shown", () => {
  const menu = document.getElementById("kept-menu");
  menu.open = false;
  for (const link of menu.querySelectorAll("[data-sets]")) {
    const place = new URLSearchParams(document.getElementById("stage").dataset.query);
    for (const [name, value] of new URLSearchParams(link.dataset.sets)) place.set(name, value);
    link.setAttribute("href", `${link.getAttribute("href").split("?")[0]}?${queryOf(Object.fromEntries(place))}`);
  }
});

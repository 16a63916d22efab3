// The page's entry. It holds either saved comparisons or what to ask a daemon.
//
// - model: the data.  live: getting it from a daemon.  page: showing it, and the controls.
// - cards, history, diagram, stage: the parts of the page.  paint: the objects on the stage.
// - digits, dom: numbers and elements.

import { find } from "./dom";
import { follow, type Live } from "./live";
import type { Comparison } from "./model";
import { Page } from "./page";

type Data = { live: Live } | { comparisons: Comparison[]; arrays: string[] };

const data = JSON.parse(find("data").textContent ?? "") as Data;
if ("live" in data) {
  follow(data.live, new Page([], data.live.metric));
} else if (data.comparisons.length > 0) {
  const page = new Page(data.arrays);
  // The report of `frechetd check` has a button for each comparison.
  const buttons = [...document.querySelectorAll<HTMLElement>("[data-comparison]")];
  const show = (number: number) => {
    buttons.forEach((button, k) => button.setAttribute("aria-pressed", String(k === number)));
    page.show(data.comparisons[number]);
  };
  buttons.forEach((button, number) => {
    button.addEventListener("click", () => {
      show(number);
      find("cards").parentElement?.scrollIntoView({ behavior: "smooth" });
    });
  });
  show(0);
}

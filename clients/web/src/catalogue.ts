// The table of `review` or `check`, and the way from it to each model's view and back.

import { go, onState, placeIn, state } from "./address";
import { find } from "./dom";

export type Tab = "changes" | "distances";

/** What is to be shown: a tab, and the place of a model among those that the tab has. */
export interface Choice {
  tab: Tab;
  place: number;
}

/** Gives a function for the model that the address names. For none, the table is shown. */
export function catalogue(table: HTMLElement): () => Choice | undefined {
  const buttons = [...table.querySelectorAll<HTMLElement>("[data-revisions], [data-comparison]")];
  const items = buttons.map(({ dataset: { revisions, comparison } }): Choice => ({
    tab: revisions ? "changes" : "distances",
    place: Number(revisions ?? comparison),
  }));
  const chosen = () => placeIn(items, state().model);
  // A section and a camera belong to one model. The layout is the reader's habit.
  const open = (place?: number) => go({ model: place === undefined ? "" : `${place + 1}`, layout: state().layout });
  buttons.forEach((button, place) => {
    button.closest("tr")?.addEventListener("click", () => getSelection()?.isCollapsed !== false && open(place));
  });
  const [previous, next] = ["previous-model", "next-model"].map((id) => find<HTMLButtonElement>(id));
  previous.addEventListener("click", () => open((chosen() ?? 0) - 1));
  next.addEventListener("click", () => open((chosen() ?? 0) + 1));
  find("all-models").addEventListener("click", () => open());
  const show = () => {
    const place = chosen();
    [table.hidden, find("catalogue").hidden] = [place !== undefined, place === undefined];
    [previous.disabled, next.disabled] = [place === 0, place === items.length - 1];
    find("model-number").textContent = `${(place ?? 0) + 1} of ${items.length}`;
  };
  onState(show);
  show();
  return () => items[chosen() ?? -1];
}

// The page's entry. It holds either saved results or what to ask a daemon, and has a tab for the changes and one for
// the distances.
//
// - changes/: the list of changes and its 3D view.
// - model: the distances' data.  live: getting it from a daemon.  page: showing it, and the controls.
// - cards, history, diagram, stage: the parts of that page.  paint: the objects on the stage.
// - viewport, connection, packed, digits, dom: the camera, the daemon, arrays, numbers and elements.

import { followChanges } from "./changes/live";
import type { Revisions } from "./changes/model";
import { ChangePage } from "./changes/page";
import { Connection } from "./connection";
import { find } from "./dom";
import { follow, type Live } from "./live";
import type { Comparison } from "./model";
import { Page } from "./page";

type Data = { live: Live } | { comparisons: Comparison[]; revisions: Revisions[]; arrays: string[] };
type Tab = "changes" | "distances";

/** Offers the tabs that there are. Each is started when it is first shown. */
function offer(starts: Partial<Record<Tab, () => void>>, first: Tab): void {
  const hasChoice = Object.keys(starts).length > 1;
  const show = (tab: Tab) => {
    for (const other of ["changes", "distances"]) find(other).hidden = other !== tab;
    starts[tab]?.();
    starts[tab] = undefined;
  };
  for (const button of document.querySelectorAll<HTMLElement>("[data-tab]")) {
    button.hidden = !hasChoice;
    button.addEventListener("click", () => show(button.dataset.tab as Tab));
  }
  show(first);
}

/** The reports of `check` and `review` have a button for each of their items. */
function listed<T>(items: T[], name: string, tab: Tab, show: (item: T) => void): void {
  const buttons = [...document.querySelectorAll<HTMLElement>(`[data-${name}]`)];
  const choose = (number: number) => {
    buttons.forEach((button, k) => button.setAttribute("aria-pressed", String(k === number)));
    show(items[number]);
  };
  buttons.forEach((button, number) => {
    button.addEventListener("click", () => {
      choose(number);
      find(tab).scrollIntoView();
    });
  });
  choose(0);
}

const data = JSON.parse(find("data").textContent ?? "") as Data;
if ("live" in data) {
  const { live } = data;
  const connection = new Connection(() => {
    for (const id of ["state", "change-state"]) find(id).textContent = "No longer live: frechetd view has ended";
  });
  const changes = () => followChanges(connection, live.names, live.changes, new ChangePage([]));
  const distances = () => follow(connection, live, new Page([], live.metric));
  const asksForDistances = (live.metric ?? live.max) !== null && !location.hash.includes("line=");
  offer({ changes, distances }, asksForDistances ? "distances" : "changes");
} else {
  const { comparisons, revisions, arrays } = data;
  const changes = () => {
    const page = new ChangePage(arrays);
    listed(revisions, "revisions", "changes", (item) => page.show(item));
  };
  const distances = () => {
    const page = new Page(arrays);
    listed(comparisons, "comparison", "distances", (item) => page.show(item));
  };
  const [hasChanges, hasDistances] = [revisions.length > 0, comparisons.length > 0];
  if (hasChanges || hasDistances) {
    offer({ ...(hasChanges && { changes }), ...(hasDistances && { distances }) }, hasChanges ? "changes" : "distances");
  }
}

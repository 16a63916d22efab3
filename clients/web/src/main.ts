// The page's entry. It holds either saved results or what to ask a daemon, and has a tab for the changes and one for
// the distances.
//
// - changes/: the list of changes and its 3D view.
// - model: the distances' data.  live: getting it from a daemon.  page: showing it, and the controls.
// - cards, histogram, history, diagram, stage: the parts of that page.  paint: the objects on the stage.
// - address, catalogue: the state of the page, and the choice among several models.
// - viewport, connection, packed, digits, dom: the camera, the daemon, arrays, numbers and elements.

import { go, onState, state } from "./address";
import { catalogue, type Choice, type Tab } from "./catalogue";
import { followChanges } from "./changes/live";
import type { Revisions } from "./changes/model";
import { ChangePage } from "./changes/page";
import { Connection } from "./connection";
import { find } from "./dom";
import { follow, type Live } from "./live";
import type { Comparison } from "./model";
import { Page } from "./page";

type Data = { live: Live } | { comparisons: Comparison[]; revisions: Revisions[]; arrays: string[] };
const TABS = ["changes", "distances"] as const;
/** Starts a tab, and gives what brings it up to date with the address. */
type Start = () => (model: number) => void;

/** Shows what is chosen, now and whenever the address changes. A tab is started when it is first shown. */
function offer(starts: Record<Tab, Start>, chosen: () => Choice | undefined): void {
  const started: Partial<Record<Tab, ReturnType<Start>>> = {};
  const show = () => {
    const choice = chosen();
    for (const tab of TABS) find(tab).hidden = tab !== choice?.tab;
    if (choice) (started[choice.tab] ??= starts[choice.tab]())(choice.place);
  };
  onState(show);
  show();
}

/** The choice among the tabs that one pair has. The first is shown unless the address names the other. */
function tabs(offered: Tab[]): () => Choice {
  for (const button of document.querySelectorAll<HTMLElement>("[data-tab]")) {
    button.hidden = offered.length < 2;
    button.addEventListener("click", () => go({ ...state(), tab: button.dataset.tab }));
  }
  return () => ({ tab: offered.find((tab) => tab === state().tab) ?? offered[0], place: 0 });
}

const data = JSON.parse(find("data").textContent ?? "") as Data;
if ("live" in data) {
  const [{ live }, connection] = [data, new Connection()];
  const changes = () => followChanges(connection, live, new ChangePage([]));
  const distances = () => {
    follow(connection, live, new Page([], live.metric));
    return () => undefined;
  };
  const asksForDistances = (live.metric ?? live.max) !== null && !state().line && !state().part;
  offer({ changes, distances }, tabs(asksForDistances ? TABS.toReversed() : [...TABS]));
} else {
  const { comparisons, revisions, arrays } = data;
  const changes = () => {
    const page = new ChangePage(arrays);
    return (model: number) => page.show(revisions[model]);
  };
  const distances = () => {
    const page = new Page(arrays);
    return (model: number) => page.show(comparisons[model]);
  };
  const [table, offered] = [
    document.getElementById("checks"),
    TABS.filter((_, k) => [revisions, comparisons][k].length > 0),
  ];
  offer({ changes, distances }, table ? catalogue(table) : tabs(offered));
}

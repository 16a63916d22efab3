// Keeps the list of changes up to date through the daemon's WebSocket, at the threshold that the user slides to.

import type { Connection } from "../connection";
import { rounded } from "../digits";
import { find } from "../dom";
import type { ChangePicture, Words } from "./model";
import type { ChangePage } from "./page";

/** The protocol's list, as far as the page needs it. */
interface List {
  a: string;
  b: string;
  threshold: number;
  /** With the ids, these ask for the same list again. */
  asked: object;
  status: string;
  stoppedBy?: string;
  words: Words;
  warnings?: string[];
}

/** How long the slider must rest before the list is asked for again. */
const REST_MILLISECONDS = 150;

export function followChanges(connection: Connection, names: string[], query: object, page: ChangePage): void {
  const [slider, state] = [find<HTMLInputElement>("threshold"), find("change-state")];
  let [first, wanted, timer, end] = [0, 0, 0, () => {}];
  const receive = (list: List) => {
    const [{ a, b, threshold, asked, words, warnings = [] }, serial] = [list, ++wanted];
    first ||= threshold;
    state.textContent = "Live: measuring…";
    find("threshold-value").textContent = rounded(threshold, 3);
    find("threshold-control").hidden = false;
    if (list.status === "running" || list.stoppedBy === "change") return;
    // The words wait for their picture, so that one of the last save never passes for this one's.
    const params = { a, b, ...asked, align: "none", timeoutMs: list.status === "converged" ? null : 0 };
    connection.call("changes/picture", params, ({ result, error }) => {
      if (serial !== wanted) return;
      page.show({ names, words, warnings, picture: (result ?? null) as ChangePicture | null }, true);
      page.notify(error?.message ?? "");
      state.textContent = "Live: waiting for a save";
    });
  };
  const subscribe = (more: object) => {
    end();
    wanted++;
    state.textContent = "Live: measuring…";
    end = connection.subscribe<List>("changes", { ...query, ...more }, (update) => {
      if (!("error" in update)) return receive(update);
      wanted++;
      page.notify(update.error.message);
      state.textContent = "Live: waiting for a save";
    });
  };
  slider.addEventListener("input", () => {
    const threshold = Number((first * 10 ** slider.valueAsNumber).toPrecision(2));
    find("threshold-value").textContent = rounded(threshold, 3);
    clearTimeout(timer);
    timer = window.setTimeout(() => subscribe({ threshold }), REST_MILLISECONDS);
  });
  page.show({ names, words: { lines: [], remarks: [], conclusion: "" }, warnings: [], picture: null });
  subscribe({});
}

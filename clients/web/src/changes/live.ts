// Keeps the list of changes up to date through the daemon's WebSocket, at the threshold that the user slides to.

import { record, state } from "../address";
import type { Connection } from "../connection";
import { rounded } from "../digits";
import { find } from "../dom";
import type { Live } from "../live";
import type { Assembly, ChangePicture, Revisions, Words } from "./model";
import type { ChangePage } from "./page";

/** The protocol's list, as far as the page needs it. What `model/diff` gives has only its status and warnings. */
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

/** Gives what brings the page up to date with the address. */
export function followChanges(
  connection: Connection,
  { names, changes: query, byParts }: Live,
  page: ChangePage,
): () => void {
  const [slider, topic] = [find<HTMLInputElement>("threshold"), byParts ? "model" : "changes"] as const;
  const nothing: Revisions = { names, warnings: [] };
  let [first, wanted, timer, end, shown] = [0, 0, 0, () => {}, nothing];
  let asked: string | undefined;
  const show = (revisions: Revisions, isBusy: boolean, message = "") => {
    page.show((shown = revisions));
    page.notify(message);
    connection.report("change-state", isBusy);
  };
  // What was said of the last save, or of another threshold, must not pass for this one's.
  const withdraw = (isBusy: boolean, message?: string) => {
    wanted++;
    show(nothing, isBusy, message);
  };
  const receive = (list: List) => {
    const { a, b, threshold, words, warnings = [] } = list;
    withdraw(true);
    if (!byParts) {
      first ||= threshold;
      find("threshold-value").textContent = rounded(threshold, 3);
      find("threshold-control").hidden = false;
    }
    if (list.status === "running" || list.stoppedBy === "change") return;
    const [serial, timeoutMs] = [wanted, list.status === "converged" ? null : 0];
    const params = byParts ? { ...query, timeoutMs } : { a, b, ...list.asked, align: "none", timeoutMs };
    connection.call(`${topic}/picture`, params, ({ result = null, error }) => {
      const drawn = byParts
        ? { assembly: (result ?? undefined) as Assembly | undefined }
        : { list: { words, picture: result as ChangePicture | null } };
      if (serial === wanted) show({ names, warnings, ...drawn }, false, error?.message);
    });
  };
  const subscribe = () => {
    end();
    withdraw(true);
    asked = state().threshold;
    end = connection.subscribe<List>(topic, { ...query, ...(asked && { threshold: Number(asked) }) }, (update) => {
      page.release();
      return "error" in update ? withdraw(false, update.error.message) : receive(update);
    });
  };
  slider.addEventListener("input", () => {
    const threshold = Number((first * 10 ** slider.valueAsNumber).toPrecision(2));
    find("threshold-value").textContent = rounded(threshold, 3);
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      if (connection.hasEnded) return;
      page.release();
      record({ threshold: String(threshold) });
      subscribe();
    }, REST_MILLISECONDS);
  });
  subscribe();
  return () => (asked === state().threshold || connection.hasEnded ? page.show(shown) : subscribe());
}

// Keeps a comparison up to date through the daemon's WebSocket.

import type { Connection } from "./connection";
import { type Comparison, type Measurement, METRICS, type PackedPicture, type Result } from "./model";
import type { Page } from "./page";

export interface Live {
  names: [string, string];
  max: number | null;
  /** The metric to show first. */
  metric: string | null;
  /** The parameters that all three subscriptions share. */
  query: object;
  /** Those of the subscription to the changes. */
  changes: object;
  /** Whether those are told part by part. */
  byParts: boolean;
}

/** While a Fréchet map improves, it is fetched again after this many milliseconds. */
const PICTURE_PAUSE = 3000;

export function follow(connection: Connection, { names, max, query }: Live, page: Page): void {
  const measurements = METRICS.map((metric): Measurement => ({
    metric,
    result: null,
    error: null,
    history: [],
    picture: null,
  }));
  const comparison: Comparison = { names, max, directed: false, measurements };
  const refresh = () => {
    const isBusy = measurements.some(
      ({ result, error, picture }) => !error && (!picture || result?.status === "running"),
    );
    connection.report("state", isBusy);
    page.show(comparison);
  };
  const track = (measurement: Measurement) => {
    const { metric } = measurement;
    let [began, fetched, wanted] = [performance.now(), -Infinity, 0];
    connection.subscribe<Result>("bounds", { ...query, metric }, (update) => {
      const [now, before] = [performance.now(), measurement.result];
      if ("error" in update) {
        wanted++;
        Object.assign(measurement, { result: null, error: update.error.message, history: [], picture: null });
        return refresh();
      }
      if (before?.status !== "running") [began, fetched, measurement.history] = [before ? now : began, -Infinity, []];
      Object.assign(measurement, { result: update, error: null });
      measurement.history.push([(now - began) / 1000, update.lower, update.upper]);
      const hasNewMap = metric === "frechet" && update.upper !== null && now - fetched > PICTURE_PAUSE;
      if (update.status === "running" ? hasNewMap : update.stoppedBy !== "change") {
        const serial = ++wanted;
        fetched = now;
        connection.call(
          "distance/picture",
          { ...query, metric, a: update.a, b: update.b, timeoutMs: 0 },
          ({ result, error }) => {
            if (serial !== wanted) return;
            Object.assign(measurement, {
              picture: (result ?? null) as PackedPicture | null,
              error: error?.message ?? null,
            });
            refresh();
          },
        );
      }
      // A picture of the last save must not pass for this one's.
      if (before?.a !== update.a || before.b !== update.b) measurement.picture = null;
      refresh();
    });
  };
  measurements.forEach(track);
  refresh();
}

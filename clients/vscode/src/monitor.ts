/** Follows two files' distance and changes through saves and the daemon's death. Knows nothing of VS Code. */

import { setTimeout as sleep } from "node:timers/promises";

import {
  type ChangesUpdate,
  Client,
  type DaemonOptions,
  FrechetdError,
  type Metric,
  type ModelUpdate,
  type Result,
  type Verdict,
} from "frechetd";

/** A daemon that dies this many times in a row, each soon after its start, is not started again. */
const MOST_RESTARTS = 5;
const SOON_MS = 60_000;
const FIRST_PAUSE_MS = 250;

export interface Task {
  reference: string;
  file: string;
  metric: Metric;
  limit: number | null;
  timeoutMs: number;
  /** For the list of changes. The default unless given. */
  threshold?: number | null;
}

export type State =
  | { kind: "starting" }
  /** `verdict` is about the limit. It is absent if there is none, or while work may still settle it. */
  | { kind: "measured"; result: Result; verdict?: Verdict }
  /** `fatal` if no later save can mend it. */
  | { kind: "failed"; message: string; fatal: boolean };

export class Monitor {
  /** Whether the changes are told part by part. That is settled before the first of them. */
  byParts = false;
  private client?: Client;
  private stopped = false;

  constructor(
    readonly task: Task,
    private readonly options: DaemonOptions,
    private readonly listener: (state: State) => void,
    private readonly onChanges?: (update: ChangesUpdate | ModelUpdate) => void,
  ) {
    void this.keepAlive();
  }

  dispose(): void {
    this.stopped = true;
    this.client?.close();
  }

  private report(state: State): void {
    if (!this.stopped) this.listener(state);
  }

  private async keepAlive(): Promise<void> {
    for (let deaths = 0; !this.stopped; deaths++) {
      const started = Date.now();
      this.report({ kind: "starting" });
      try {
        this.client = undefined;
        this.client = await Client.spawn(this.options);
        await Promise.all([this.follow(this.client), this.followChanges(this.client)]);
        return;
      } catch (error) {
        if (Date.now() - started > SOON_MS) deaths = 0;
        const died = this.client && error instanceof FrechetdError && error.kind === "disconnected";
        if (!died || deaths >= MOST_RESTARTS) {
          this.report({ kind: "failed", message: error instanceof Error ? error.message : String(error), fatal: true });
          return;
        }
      } finally {
        this.client?.close();
      }
      await sleep(FIRST_PAUSE_MS * 2 ** deaths);
    }
  }

  private async followChanges(client: Client): Promise<void> {
    if (this.stopped || !this.onChanges) return;
    const { reference, file, threshold, timeoutMs } = this.task;
    const params = { a: { path: reference }, b: { path: file }, threshold, timeoutMs };
    this.byParts = await areAssemblies(client, [reference, file]);
    for await (const update of await (this.byParts ? client.subscribeParts(params) : client.subscribeDiff(params))) {
      this.onChanges(update);
    }
  }

  private async follow(client: Client): Promise<void> {
    if (this.stopped) return;
    const { reference, file, metric, limit, timeoutMs } = this.task;
    let deciding = new AbortController();
    for await (const update of await client.subscribe({
      a: { path: reference },
      b: { path: file },
      metric,
      timeoutMs,
    })) {
      deciding.abort();
      if ("error" in update) {
        this.report({ kind: "failed", message: update.error.message, fatal: false });
        continue;
      }
      const verdict = limit === null ? undefined : verdictOf(update, limit);
      this.report({ kind: "measured", result: update, verdict });
      // An interval that has converged around the limit is no answer yet: the daemon can settle even a tie.
      if (limit !== null && !verdict && update.status === "converged") {
        const { signal } = (deciding = new AbortController());
        const settle = (verdict: Verdict) => {
          if (!signal.aborted) this.report({ kind: "measured", result: update, verdict });
        };
        client.decide({ a: update.a, b: update.b, metric, epsilon: limit, timeoutMs }, { signal }).then(
          (decided) => settle(decided.verdict ?? "undecided"),
          () => settle("undecided"),
        );
      }
    }
  }
}

/** A file that has no parts, or cannot be read just now, is taken as a whole. */
async function areAssemblies(client: Client, paths: string[]): Promise<boolean> {
  const ask = (path: string) => client.request("model/parts", { model: { path } }).catch(() => undefined);
  const models = await Promise.all(paths.map(ask));
  return models.every((model) => model?.proper) && models.some((model) => model && model.parts.length > 1);
}

function verdictOf({ lower, upper, status, stoppedBy }: Result, limit: number): Verdict | undefined {
  if (status === "infinite" || lower > limit) return "no";
  if (upper !== null && upper <= limit) return "yes";
  return status === "stopped" && stoppedBy !== "change" ? "undecided" : undefined;
}

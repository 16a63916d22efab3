import type { ChangesUpdate, ModelUpdate, Update } from "./protocol";

export type AnyUpdate = Update | ChangesUpdate | ModelUpdate;

export interface SubscribeOptions {
  /** Keeps the loop open after its first run, for the edits that `surface/edit` sends with `follow`. */
  followEdits?: boolean;
}

/**
 * Bounds, or lists of changes, as they improve, for `for await`.
 * A run is a series of "running" results and one that is not.
 *
 * If an operand is a path, a new run follows each save, a file that cannot be read gives `{error}`, and the loop goes
 * on until it is left or `close` is called. Otherwise it ends with its run. It throws if the daemon is lost.
 */
export class Subscription<T extends AnyUpdate = Update> implements AsyncIterable<T> {
  private readonly waiting: T[] = [];
  private ended: Error | boolean = false;
  private wake?: () => void;

  /** @internal */
  constructor(
    private readonly follows: boolean,
    private readonly unsubscribe: () => void,
  ) {}

  /** @internal */
  receive(update: T): void {
    // A reader that is behind skips to the newest bounds.
    if ("status" in update && isRunning(this.waiting.at(-1))) this.waiting.pop();
    this.waiting.push(update);
    this.wake?.();
  }

  /** @internal */
  end(cause: Error | true): void {
    this.ended ||= cause;
    this.wake?.();
  }

  /** Ends the subscription and its work. */
  close(): void {
    if (!this.ended) this.unsubscribe();
    this.waiting.length = 0;
    this.end(true);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T> {
    try {
      for (;;) {
        const update = this.waiting.shift();
        if (update) {
          yield update;
          if (!this.follows && !isRunning(update)) return;
        } else if (this.ended instanceof Error) {
          throw this.ended;
        } else if (this.ended) {
          return;
        } else {
          await new Promise<void>((resolve) => (this.wake = resolve));
        }
      }
    } finally {
      this.close();
    }
  }
}

function isRunning(update: AnyUpdate | undefined): boolean {
  return update !== undefined && "status" in update && update.status === "running";
}

// JSON-RPC on the WebSocket of the daemon that served the page.

import { find } from "./dom";

export interface Failure {
  error: { message: string };
}

interface Message extends Partial<Failure> {
  id?: number;
  result?: unknown;
  params?: { subscription: string; result: unknown };
}

export class Connection {
  private readonly socket = new WebSocket(location.href.replace(/^http/, "ws").split("#")[0]);
  private readonly opened = new Promise((done) => this.socket.addEventListener("open", done));
  private readonly answers = new Map<number, (message: Message) => void>();
  private readonly listeners = new Map<unknown, (update: unknown) => void>();
  private serial = 0;

  constructor() {
    this.socket.addEventListener("close", () => {
      document.body.classList.add("ended");
      find<HTMLInputElement>("threshold").disabled = true;
      for (const id of ["state", "change-state"]) this.report(id, false);
    });
    this.socket.addEventListener("message", ({ data }: MessageEvent<string>) => {
      const message = JSON.parse(data) as Message;
      if (message.params) return this.listeners.get(message.params.subscription)?.(message.params.result);
      this.answers.get(message.id ?? 0)?.(message);
      this.answers.delete(message.id ?? 0);
    });
  }

  get hasEnded(): boolean {
    return this.socket.readyState >= WebSocket.CLOSING;
  }

  /** Says in an element whether the page follows the files, and whether it is at work. */
  report(id: string, isBusy: boolean): void {
    const live = isBusy ? "Live: measuring…" : "Live: waiting for a save";
    find(id).textContent = this.hasEnded
      ? "No longer live: frechetd view has ended, and the files may have changed"
      : live;
  }

  call(method: string, params: object, answer: (message: Message) => void): void {
    const id = ++this.serial;
    this.answers.set(id, answer);
    void this.opened.then(
      () => this.hasEnded || this.socket.send(JSON.stringify({ jsonrpc: "2.0", id, method, params })),
    );
  }

  /** Gives a function that ends the subscription. */
  subscribe<T>(
    topic: "bounds" | "changes" | "model",
    params: object,
    listener: (update: T | Failure) => void,
  ): () => void {
    let [subscription, isEnded] = [undefined as unknown, false];
    const end = () => {
      isEnded = true;
      if (this.listeners.delete(subscription)) this.call(`${topic}/unsubscribe`, { subscription }, () => undefined);
    };
    this.call(`${topic}/subscribe`, params, ({ result, error }) => {
      if (error) return isEnded ? undefined : listener({ error });
      this.listeners.set((subscription = result), (update) => listener(update as T | Failure));
      if (isEnded) end();
    });
    return end;
  }
}

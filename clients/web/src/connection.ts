// JSON-RPC on the WebSocket of the daemon that served the page.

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

  constructor(onClose: () => void) {
    this.socket.addEventListener("close", onClose);
    this.socket.addEventListener("message", ({ data }: MessageEvent<string>) => {
      const message = JSON.parse(data) as Message;
      if (message.params) return this.listeners.get(message.params.subscription)?.(message.params.result);
      this.answers.get(message.id ?? 0)?.(message);
      this.answers.delete(message.id ?? 0);
    });
  }

  call(method: string, params: object, answer: (message: Message) => void): void {
    const id = ++this.serial;
    this.answers.set(id, answer);
    void this.opened.then(() => this.socket.send(JSON.stringify({ jsonrpc: "2.0", id, method, params })));
  }

  /** Gives a function that ends the subscription. */
  subscribe<T>(topic: "bounds" | "changes", params: object, listener: (update: T | Failure) => void): () => void {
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

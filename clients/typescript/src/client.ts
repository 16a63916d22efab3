import { AssertionError } from "node:assert";
import { resolve } from "node:path";

import * as rpc from "vscode-jsonrpc/node";

import { FrechetdError } from "./error";
import { type DaemonOptions, type Link, overSocket, overStdio, startShared } from "./launch";
import type { ChangeList, ChangesImproved, ChangesParams, ChangesUpdate, ImageParams } from "./protocol";
import type { AnyCertificate, CoverCertificate, Face, MapParams, Operand } from "./protocol";
import type { ModelDiff, ModelDiffParams, ModelUpdate, PartList } from "./protocol";
import type { ComputeParams, DecideParams, FailureData, Improved, Progress, RefineParams } from "./protocol";
import { PROTOCOL_VERSION, type Requests, type Result, type ShapeInfo, type Source } from "./protocol";
import { type AnyUpdate, type SubscribeOptions, Subscription } from "./subscription";
import { formatDiff } from "./words";

export interface RequestOptions {
  /** Cancels the request. One that measures then resolves with the bounds so far. */
  signal?: AbortSignal;
  /** Sees each better interval of `distance/compute`, `decide` or `refine`. */
  onProgress?: (result: Result) => void;
}

const PROGRESS = new rpc.ProgressType<Progress>();

/** A connection to a daemon. Requests run side by side. */
export class Client {
  /** Resolves when the connection has ended, for whatever reason. */
  readonly closed: Promise<void>;
  private readonly connection: rpc.MessageConnection;
  private readonly subscriptions = new Map<string, Subscription<AnyUpdate>>();
  /** Updates that came in one piece with their subscription's id, before its caller has run again. */
  private early: (Improved | ChangesImproved)[] = [];
  private subscribing = 0;
  private tokens = 0;
  private lost?: FrechetdError;

  /** Starts a daemon of one's own, which ends with this client or this process. */
  static async spawn(options: DaemonOptions = {}): Promise<Client> {
    return new Client(await overStdio(options)).greet();
  }

  /** Connects to the daemon at a socket. On Windows that takes the binary, which `options` may name. */
  static async connect(socket: string, options: DaemonOptions = {}): Promise<Client> {
    return new Client(await overSocket(socket, options)).greet();
  }

  /** Connects to the user's shared daemon, which is started if need be. */
  static async shared(options: DaemonOptions = {}): Promise<Client> {
    return Client.connect(await startShared(options), options);
  }

  private constructor(private readonly link: Link) {
    const reader = new rpc.StreamMessageReader(link.input);
    reader.partialMessageTimeout = 0;
    this.connection = rpc.createMessageConnection(reader, new rpc.StreamMessageWriter(link.output));
    this.closed = new Promise((done) => this.connection.onDispose(done));
    this.connection.onClose(() => this.end(new FrechetdError("the daemon has ended", "disconnected")));
    for (const method of ["bounds/improved", "changes/improved", "model/improved"]) {
      this.connection.onNotification(method, (improved: Improved | ChangesImproved) => {
        const subscription = this.subscriptions.get(improved.subscription);
        if (subscription) subscription.receive(improved.result);
        else if (this.subscribing > 0) this.early.push(improved);
      });
    }
    this.connection.listen();
  }

  /** Any method of the protocol. Relative paths start at this process's working folder. */
  async request<M extends keyof Requests>(
    method: M,
    params: Requests[M]["params"],
    { signal, onProgress }: RequestOptions = {},
  ): Promise<Requests[M]["result"]> {
    if (this.lost) throw this.lost;
    if (signal?.aborted) throw new FrechetdError("the request was cancelled", "cancelled");
    const prepared = prepare(params);
    const cancellation = new rpc.CancellationTokenSource();
    const cancel = () => cancellation.cancel();
    signal?.addEventListener("abort", cancel);
    const token = ++this.tokens;
    const progress =
      onProgress &&
      this.connection.onProgress(PROGRESS, token, (value) => {
        if (value.kind === "report") onProgress(value.result);
      });
    try {
      const sent = { ...prepared, ...(progress && { workDoneToken: token }) };
      return await this.connection.sendRequest(method, sent, cancellation.token);
    } catch (error) {
      const data = error instanceof rpc.ResponseError ? (error.data as FailureData | undefined) : undefined;
      const message = error instanceof Error ? error.message : String(error);
      throw data ? new FrechetdError(message, data.kind) : this.lostOr(message);
    } finally {
      progress?.dispose();
      signal?.removeEventListener("abort", cancel);
    }
  }

  load(source: Source, options?: RequestOptions): Promise<ShapeInfo> {
    return this.request("surface/load", source, options);
  }

  /** The planes, cylinders, cones, spheres and tori: a CAD model's own, or those that fit a mesh's triangles. */
  async faces(surface: Operand, options?: RequestOptions): Promise<Face[]> {
    const id = typeof surface === "string" ? surface : (await this.load(surface, options)).id;
    return (await this.request("surface/faces", { id }, options)).faces;
  }

  compute(params: ComputeParams, options?: RequestOptions): Promise<Result> {
    return this.request("distance/compute", params, options);
  }

  decide(params: DecideParams, options?: RequestOptions): Promise<Result> {
    return this.request("distance/decide", params, options);
  }

  refine(params: RefineParams, options?: RequestOptions): Promise<Result> {
    return this.request("distance/refine", params, options);
  }

  /** What changed from `a` to `b`, after aligning `b` with `a`, with the proof that nothing else did. */
  diff(params: ChangesParams, options?: RequestOptions): Promise<ChangeList> {
    return this.request("distance/changes", params, options);
  }

  /** What became of each part of an assembly. */
  diffParts(params: ModelDiffParams, options?: RequestOptions): Promise<ModelDiff> {
    return this.request("model/diff", params, options);
  }

  /** The parts that a model names, or else its bodies. */
  parts(model: Operand, options?: RequestOptions): Promise<PartList> {
    return this.request("model/parts", { model }, options);
  }

  /**
   * Rejects with the list unless it is proven that nothing has changed outside the boxes in `allow`.
   * With `allowParts`, which may be empty, every part that is not named there must be the same.
   */
  assertUnchanged(params: ModelDiffParams & { allowParts: string[] }, options?: RequestOptions): Promise<ModelDiff>;
  assertUnchanged(params: ChangesParams, options?: RequestOptions): Promise<ChangeList>;
  async assertUnchanged(params: ModelDiffParams, options?: RequestOptions): Promise<ChangeList | ModelDiff> {
    const found = await (params.allowParts ? this.diffParts(params, options) : this.diff(params, options));
    if (found.verdict === "unchanged") return found;
    const heading = found.verdict === "changed" ? "the shape has changed" : "the shape is not proven to be unchanged";
    const lines = [heading, ...formatDiff(found).split("\n"), ...(found.warnings ?? [])];
    throw new AssertionError({ message: lines.join("\n  ") });
  }

  /** The proof of the bounds so far on the weak Fréchet distance, or with that `metric` the Hausdorff distance. */
  async coverCertificate(
    params: MapParams & { metric?: "hausdorff" | "weak-frechet" },
    options?: RequestOptions,
  ): Promise<CoverCertificate> {
    const query = { ...params, metric: params.metric ?? "weak-frechet" };
    return (await this.request("distance/certificate", query, options)) as AnyCertificate as CoverCertificate;
  }

  /** The proof that the list which `diff` gives for the same parameters is complete. */
  diffCertificate(params: ChangesParams, options?: RequestOptions): Promise<CoverCertificate> {
    return this.request("changes/certificate", params, options);
  }

  /** Both revisions side by side as a PNG, or a close-up of one `line`. */
  async png(params: ImageParams, options?: RequestOptions): Promise<Buffer> {
    return Buffer.from((await this.request("changes/image", params, options)).png, "base64");
  }

  subscribe(params: ComputeParams, options?: SubscribeOptions): Promise<Subscription> {
    return this.follow("bounds", params, options);
  }

  subscribeDiff(params: ChangesParams, options?: SubscribeOptions): Promise<Subscription<ChangesUpdate>> {
    return this.follow("changes", params, options);
  }

  subscribeParts(params: ModelDiffParams): Promise<Subscription<ModelUpdate>> {
    return this.follow("model", params);
  }

  private async follow<T extends AnyUpdate>(
    topic: "bounds" | "changes" | "model",
    params: ComputeParams | ChangesParams,
    { followEdits = false }: SubscribeOptions = {},
  ): Promise<Subscription<T>> {
    this.subscribing++;
    try {
      const id = await this.request(`${topic}/subscribe`, params);
      const hasPath = [params.a, params.b].some((operand) => typeof operand !== "string" && Boolean(operand.path));
      const subscription = new Subscription<T>(followEdits || hasPath, () => {
        this.subscriptions.delete(id);
        this.request(`${topic}/unsubscribe`, { subscription: id }).catch(() => undefined);
      });
      this.subscriptions.set(id, subscription);
      const missed = this.early.filter((it) => it.subscription === id).map((it) => it.result as T);
      for (const update of missed) subscription.receive(update);
      if (this.lost) subscription.end(this.lost);
      return subscription;
    } finally {
      if (--this.subscribing === 0) this.early = [];
    }
  }

  /** Ends this client's work and its subscriptions. A shared daemon goes on. */
  close(): void {
    for (const subscription of this.subscriptions.values()) subscription.end(true);
    this.end(new FrechetdError("the client has been closed", "disconnected"));
  }

  private async greet(): Promise<this> {
    await this.request("initialize", { protocolVersion: PROTOCOL_VERSION }).catch((error: unknown) => {
      this.close();
      throw error;
    });
    return this;
  }

  private lostOr(message: string): FrechetdError {
    return this.lost ?? new FrechetdError(message, "disconnected");
  }

  private end(cause: FrechetdError): void {
    this.lost ??= cause;
    for (const subscription of this.subscriptions.values()) subscription.end(cause);
    this.subscriptions.clear();
    this.connection.dispose();
    this.link.hangUp();
  }
}

/** Makes paths absolute, and refuses what JSON would silently turn into something else. */
function prepare(params: object = {}): object {
  const refuse = (message: string) => new FrechetdError(message, "invalid-params");
  if (typeof params !== "object") throw refuse("the parameters must be one object, such as { path }");
  const entries = Object.entries(params).map(([name, value]: [string, unknown]) => {
    if (typeof value === "number" && !Number.isFinite(value)) throw refuse(`${name}: must be finite, not ${value}`);
    if (ArrayBuffer.isView(value)) throw refuse(`${name}: a typed array must go through pack()`);
    if (name === "path" && typeof value === "string") return [name, resolve(value)];
    return [name, ["a", "b", "model"].includes(name) && typeof value === "object" && value ? prepare(value) : value];
  });
  return Object.fromEntries(entries) as object;
}

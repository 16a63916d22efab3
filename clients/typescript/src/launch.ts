/** Starting or reaching a daemon. */

import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { createConnection } from "node:net";
import type { Readable, Writable } from "node:stream";

import { FrechetdError } from "./error";
import type { DaemonStatus } from "./protocol";

/** A daemon that was started on demand leaves again when it has had no client for this long. */
const IDLE_SECONDS = 1800;

export interface DaemonOptions {
  /** The frechetd program: FRECHETD_BINARY, or else the one on PATH, unless given. */
  binary?: string;
  /** More flags for a daemon that is started here, such as `["--threads", "2"]`. */
  flags?: string[];
  /** Gets what a daemon of one's own writes to standard error. */
  onLog?: (text: string) => void;
}

export interface Link {
  input: Readable;
  output: Writable;
  hangUp: () => void;
}

export function findBinary(options: DaemonOptions = {}): string {
  return options.binary || process.env.FRECHETD_BINARY || "frechetd";
}

export function overStdio(options: DaemonOptions): Promise<Link> {
  return overProcess(["serve", "--stdio", ...(options.flags ?? [])], options);
}

async function overProcess(words: string[], options: DaemonOptions): Promise<Link> {
  const binary = findBinary(options);
  const child = spawn(binary, words, { windowsHide: true });
  await once(child, "spawn").catch((error: unknown) => {
    throw unreachable(`cannot start ${binary}`, error);
  });
  child.stderr.setEncoding("utf8").on("data", options.onLog ?? ((text: string) => process.stderr.write(text)));
  return { input: child.stdout, output: child.stdin, hangUp: () => child.kill() };
}

export async function overSocket(path: string, options: DaemonOptions): Promise<Link> {
  // Node cannot check who owns a named pipe, so the binary opens it. Asking for the status first gives a clear error.
  if (process.platform === "win32") {
    await run(["daemon", "status", `--socket=${path}`], options, `no daemon is listening at ${path}`);
    return overProcess(["daemon", "relay", `--socket=${path}`], options);
  }
  const socket = createConnection({ path });
  await once(socket, "connect").catch((error: unknown) => {
    throw unreachable(`no daemon is listening at ${path}`, error);
  });
  return { input: socket, output: socket, hangUp: () => socket.destroy() };
}

/** Starts the user's shared daemon unless it is running, and gives its socket. */
export async function startShared(options: DaemonOptions): Promise<string> {
  const words = ["daemon", "start", "--json", "--idle-timeout", String(IDLE_SECONDS), ...(options.flags ?? [])];
  return (JSON.parse(await run(words, options, "cannot start the shared daemon")) as DaemonStatus).socket ?? "";
}

/** What the binary prints. */
function run(words: string[], options: DaemonOptions, failure: string): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(findBinary(options), words, { windowsHide: true }, (error, output, errors) => {
      if (error) reject(unreachable(failure, errors.trim() || error));
      else resolve(output);
    });
  });
}

function unreachable(what: string, cause: unknown): FrechetdError {
  return new FrechetdError(`${what}: ${cause instanceof Error ? cause.message : String(cause)}`, "disconnected");
}

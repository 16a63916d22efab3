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

export async function overStdio(options: DaemonOptions): Promise<Link> {
  const binary = findBinary(options);
  const child = spawn(binary, ["serve", "--stdio", ...(options.flags ?? [])], { windowsHide: true });
  await once(child, "spawn").catch((error: unknown) => {
    throw unreachable(`cannot start ${binary}`, error);
  });
  child.stderr.setEncoding("utf8").on("data", options.onLog ?? ((text: string) => process.stderr.write(text)));
  return { input: child.stdout, output: child.stdin, hangUp: () => child.kill() };
}

export async function overSocket(path: string): Promise<Link> {
  const socket = createConnection({ path });
  await once(socket, "connect").catch((error: unknown) => {
    throw unreachable(`no daemon is listening at ${path}`, error);
  });
  return { input: socket, output: socket, hangUp: () => socket.destroy() };
}

/** Starts the user's shared daemon unless it is running, and gives its socket. */
export async function startShared(options: DaemonOptions): Promise<string> {
  const words = ["daemon", "start", "--json", "--idle-timeout", String(IDLE_SECONDS), ...(options.flags ?? [])];
  const printed = await new Promise<string>((resolve, reject) => {
    execFile(findBinary(options), words, (error, output, errors) => {
      if (error) reject(unreachable("cannot start the shared daemon", errors.trim() || error));
      else resolve(output);
    });
  });
  return (JSON.parse(printed) as DaemonStatus).socket ?? "";
}

function unreachable(what: string, cause: unknown): FrechetdError {
  return new FrechetdError(`${what}: ${cause instanceof Error ? cause.message : String(cause)}`, "disconnected");
}

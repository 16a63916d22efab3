/** A scratch git repository with a mesh in it. */

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestContext } from "node:test";

/** A square at this height: two of them are as far apart as their heights. */
export function saveSquare(path: string, z: number): string {
  writeFileSync(path, `v 0 0 ${z}\nv 8 0 ${z}\nv 8 8 ${z}\nv 0 8 ${z}\nf 1 2 3\nf 1 3 4\n`);
  return path;
}

export function scratch(context: TestContext): string {
  const folder = mkdtempSync(join(tmpdir(), "frechetd-test-"));
  context.after(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function commit(folder: string): void {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const words of [["init", "-q"], ["add", "-A"], ["commit", "-qm", "Save"]]) {
    execFileSync("git", [...identity, ...words], { cwd: folder, stdio: "ignore" });
  }
}

/** The daemons that a process has started, itself or through its children. */
export function daemonsUnder(ancestor: number): number[] {
  const lines = execFileSync("ps", ["-A", "-o", "pid=,ppid=,args="], { encoding: "utf8" }).trim().split("\n");
  const all = lines.map((line) => line.trim().split(/\s+/)).map(([pid, parent, ...words]) => ({ pid, parent, words }));
  const under = (parent?: string): typeof all => all.filter((it) => it.parent === parent).flatMap((it) => [it, ...under(it.pid)]);
  return under(String(ancestor)).filter((it) => it.words.join(" ").endsWith("serve --stdio")).map((it) => Number(it.pid));
}

/** The extension's logic against the real daemon and real git, without an editor. */

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type TestContext, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";

import type { DaemonOptions, Verdict } from "frechetd";

import { HeadCopy } from "../src/head";
import { Monitor, type State } from "../src/monitor";
import { commit, daemonsUnder, saveSquare, scratch } from "./project";

/** Starts a monitor with a limit of 1, and gives a way to wait for its newest state. */
function watch(context: TestContext, reference: string, file: string, options: DaemonOptions = {}) {
  let newest: State = { kind: "starting" };
  const task = { reference, file, metric: "weak-frechet", limit: 1, timeoutMs: 60_000 } as const;
  const monitor = new Monitor(task, options, (state) => (newest = state));
  context.after(() => monitor.dispose());
  return async (wanted: (state: State) => boolean) => {
    const deadline = Date.now() + 60_000;
    while (!wanted(newest)) {
      assert.ok(Date.now() < deadline, JSON.stringify(newest));
      await sleep(10);
    }
  };
}

const shows = (distance: number, verdict: Verdict) => (state: State) =>
  state.kind === "measured" && state.verdict === verdict && Math.abs(state.result.lower - distance) < 1e-3;

test("the verdict follows saves, settles a tie, and outlives a broken file and the daemon", async (context) => {
  const folder = scratch(context);
  const file = saveSquare(join(folder, "part.obj"), 0.5);
  const until = watch(context, saveSquare(join(folder, "reference.obj"), 0), file);
  await until(shows(0.5, "yes"));
  saveSquare(file, 1.5);
  await until(shows(1.5, "no"));
  saveSquare(file, 1);
  await until(shows(1, "yes"));
  writeFileSync(file, "v 0 0 0\nf 1 2 3\n");
  await until((state) => state.kind === "failed" && !state.fatal);

  const [daemon, ...others] = daemonsUnder(process.pid);
  assert.ok(daemon && others.length === 0);
  process.kill(daemon, "SIGKILL");
  saveSquare(file, 2.5);
  await until(shows(2.5, "no"));
});

test("the list of changes follows saves", async (context) => {
  const folder = scratch(context);
  const [reference, file] = ["reference.obj", "part.obj"].map((name) => saveSquare(join(folder, name), 0)) as [string, string];
  let newest = "";
  const task = { reference, file, metric: "hausdorff", limit: null, timeoutMs: 60_000, threshold: 0.25 } as const;
  const monitor = new Monitor(task, {}, () => undefined, (update) => (newest = "words" in update ? JSON.stringify(update.words) : ""));
  context.after(() => monitor.dispose());
  const until = async (text: string) => {
    const deadline = Date.now() + 60_000;
    while (!newest.includes(text)) {
      assert.ok(Date.now() < deadline, newest);
      await sleep(10);
    }
  };
  await until("Nothing changed: everything is proven within 0.25");
  saveSquare(file, 1.5);
  await until("B is A translated by (0, 0, 1.5)");
});

test("assemblies are followed part by part", async (context) => {
  const [reference, file] = ["old", "new"].map((it) => resolve(__dirname, `../../../../examples/idler-${it}.obj`)) as [string, string];
  const task = { reference, file, metric: "hausdorff", limit: null, timeoutMs: 60_000 } as const;
  const labels = await new Promise((done) => {
    const monitor = new Monitor(task, {}, () => undefined, (update) => {
      if ("error" in update) done(update.error);
      else if (update.status !== "running") done(update.words.lines.map((line) => line.label));
    });
    context.after(() => monitor.dispose());
  });
  assert.deepEqual(labels, ["changed", "moved", "removed"]);
});

test("a missing program is reported once", async (context) => {
  const until = watch(context, "a.obj", "b.obj", { binary: join(scratch(context), "none") });
  await until((state) => state.kind === "failed" && state.fatal && state.message.startsWith("cannot start"));
});

test("the copy of HEAD follows commits", async (context) => {
  const folder = scratch(context);
  const file = saveSquare(join(folder, "-a part.obj"), 0);
  await assert.rejects(HeadCopy.of(file), /no HEAD version of -a part\.obj/);
  commit(folder);
  const head = await HeadCopy.of(saveSquare(file, 1.5));
  context.after(() => head.dispose());
  const until = watch(context, head.path, file);
  await until(shows(1.5, "no"));
  commit(folder);
  await until(shows(0, "yes"));
});

test("the copy of HEAD has the buffers of a glTF file", async (context) => {
  const folder = scratch(context);
  const accessors = [{ bufferView: 0, componentType: 5126, count: 3, type: "VEC3" }];
  const buffers = { buffers: [{ uri: "the%20data/part.bin", byteLength: 36 }], bufferViews: [{ buffer: 0, byteLength: 36 }] };
  const scene = { scenes: [{ nodes: [0] }], nodes: [{ mesh: 0 }], meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }] };
  const file = join(folder, "part.gltf");
  const saveTriangle = (z: number) => writeFileSync(join(folder, "the data", "part.bin"), new Float32Array([0, 0, z, 8, 0, z, 0, 8, z]));
  mkdirSync(join(folder, "the data"));
  writeFileSync(file, JSON.stringify({ asset: { version: "2.0" }, accessors, ...buffers, ...scene }));
  saveTriangle(0);
  commit(folder);
  saveTriangle(1.5);
  const head = await HeadCopy.of(file);
  context.after(() => head.dispose());
  const until = watch(context, head.path, file);
  await until(shows(1.5, "no"));
  commit(folder);
  await until(shows(0, "yes"));
});

/** The client against the real daemon. */

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { type TestContext, test } from "node:test";

import { Client, type ComputeParams, findBinary, formatDiff, formatInterval, pack, type Result, type Update } from "../src";

const example = (name: string) => ({ path: resolve(__dirname, "../../../../examples", name) });
const corners = (z: number) => [[0, 0, z], [8, 0, z], [8, 8, z], [0, 8, z]];
const square = (z: number) => ({ vertices: corners(z), triangles: [[0, 1, 2], [0, 2, 3]] });
const obj = (z: number) => `${corners(z).map((row) => `v ${row.join(" ")}\n`).join("")}f 1 2 3\nf 1 3 4\n`;
/** The last digit of this Fréchet distance is never reached. */
const endless: ComputeParams = {
  a: example("bracket.stl"),
  b: example("bracket-coarse.stl"),
  metric: "frechet",
  tolerance: 0,
  relativeTolerance: 0,
  timeoutMs: 600_000,
};

function near(update: Update, value: number): boolean {
  if ("error" in update || update.upper === null) return false;
  return update.lower <= value && value <= update.upper && update.upper - update.lower < 1e-3;
}

async function spawn(context: TestContext): Promise<Client> {
  const client = await Client.spawn();
  context.after(() => client.close());
  return client;
}

function scratch(context: TestContext): string {
  const folder = mkdtempSync(join(tmpdir(), "frechetd-"));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("bounds and lists of changes have certificates", async (context) => {
  const client = await spawn(context);
  const pair = { a: square(0), b: square(2) };
  const certificates = [
    await client.coverCertificate({ ...pair, metric: "hausdorff" }),
    await client.coverCertificate(pair),
    await client.diffCertificate({ ...pair, align: "none" }),
  ];
  assert.deepEqual(certificates.map((it) => it.metric), ["hausdorff", "weak-frechet", "changes"]);
  for (const it of certificates) execFileSync(findBinary(), ["verify", "-"], { input: JSON.stringify(it) });
  assert.ok((await client.request("distance/certificate", pair)).faces.length >= 2);
});

test("the changes come as a list, a picture and a subscription", async (context) => {
  const client = await spawn(context);
  const pair = { a: example("bracket.stl"), b: example("bracket-bore-moved.stl") };
  const printed = spawnSync(findBinary(), ["diff", pair.a.path, pair.b.path], { encoding: "utf8" }).stdout;
  assert.equal(`${formatDiff(await client.diff(pair))}\n`, printed);
  assert.equal((await client.png({ ...pair, line: 1 })).toString("latin1", 1, 4), "PNG");
  let placement;
  for await (const update of await client.subscribeDiff({ a: square(0), b: square(2) })) {
    placement = "words" in update && update.words.placement;
  }
  assert.equal(placement, "B is A translated by (0, 0, 2).");
});

test("the assertion passes only what is proven unchanged, or allowed", async (context) => {
  const client = await spawn(context);
  const pair = { a: example("bracket.stl"), b: example("bracket-bore-moved.stl") };
  await assert.rejects(client.assertUnchanged(pair), /has changed\n.*\(0, 10, 0\)/);
  const list = await client.assertUnchanged({ ...pair, allow: [{ min: [25, -10, -1], max: [35, 10, 7] }] });
  assert.deepEqual(list.dimensions.map((it) => [it.feature, it.quantity, it.allowed]), [["hole", "position", true]]);
  await assert.rejects(client.assertUnchanged({ ...pair, allow: [{ min: [25, 0, -1], max: [35, 10, 7] }] }), /has changed/);
  const file = (text: string) => ({ data: Buffer.from(text).toString("base64"), format: "obj" });
  await assert.rejects(client.assertUnchanged({ a: file(obj(0)), b: file(`${obj(0)}bulge 1\n`) }), /not proven/);
});

test("an edit below the threshold fails the assertion, and faces are fitted", async (context) => {
  const client = await spawn(context);
  const plate = (thickness: number) => ({
    vertices: [...corners(0), ...corners(thickness)],
    triangles: [[3, 2, 1, 0], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]].flatMap((quad) => [
      quad.slice(0, 3),
      quad.filter((_, k) => k !== 1),
    ]),
  });
  const pair = { a: plate(2), b: plate(2.001) };
  assert.deepEqual((await client.diff(pair)).changes, []);
  await assert.rejects(client.assertUnchanged(pair), /2 → 2\.001/);
  assert.deepEqual((await client.faces(plate(2))).map((face) => face.kind), Array(6).fill("plane"));
});

test("an assembly goes part by part, and parts may be allowed", async (context) => {
  const [client, folder] = [await spawn(context), scratch(context)];
  const assembly = (name: string, height: number) => {
    const lid = `v 0 0 ${height}\nv 3 0 ${height}\nv 0 2 ${height}\nf 5 6 7\n`;
    writeFileSync(join(folder, name), `o base\n${obj(0)}o lid\n${lid}`);
    return { path: relative(".", join(folder, name)) };
  };
  const pair = { a: assembly("a.obj", 5), b: assembly("b.obj", 7), align: "none" } as const;
  assert.deepEqual((await client.parts(pair.a)).parts.map((part) => part.name), ["base", "lid"]);
  const statuses = (await client.diffParts(pair)).parts.map((part) => [part.b, part.status]);
  assert.deepEqual(Object.fromEntries(statuses), { base: "same", lid: "moved" });
  await assert.rejects(client.assertUnchanged({ ...pair, allowParts: ["base"] }), /moved {2}lid/);
  assert.equal((await client.assertUnchanged({ ...pair, allowParts: ["l*"] })).parts.length, 2);
});

test("files, arrays, packed arrays and ids are operands", async (context) => {
  const client = await spawn(context);
  const moved = await client.compute({ a: example("bracket.stl"), b: example("bracket-bore-moved.stl") });
  assert.ok(moved.lower > 2.99 && moved.upper !== null && moved.upper < 3.01);
  const vertices = pack(new Float32Array([9, ...corners(0.5).flat()]).subarray(1));
  const { id } = await client.load({ vertices, triangles: pack(new Uint32Array([0, 1, 2, 0, 2, 3])) });
  assert.equal(id, (await client.load(square(0.5))).id);
  assert.equal((await client.decide({ a: square(0), b: id, epsilon: 0.5 })).verdict, "yes");
  assert.equal(await client.request("surface/unload", { id }), null);
});

test("errors have a kind and name the cause", async (context) => {
  const client = await spawn(context);
  await assert.rejects(client.load({ path: "nowhere é.stl" }), { kind: "unreadable", message: /nowhere é\.stl/ });
  await assert.rejects(Client.spawn({ binary: example("no-binary").path }), { kind: "disconnected" });
  await assert.rejects(Client.connect(join(scratch(context), "s")), { message: /no daemon is listening/ });
});

test("a cancelled request resolves with the bounds so far", async (context) => {
  const [client, controller] = [await spawn(context), new AbortController()];
  const onProgress = (seen: Result) => {
    if (seen.lower > 0) controller.abort();
  };
  const result = await client.compute(endless, { signal: controller.signal, onProgress });
  assert.ok(result.stoppedBy === "cancellation" && result.lower > 0);
  await assert.rejects(client.compute(endless, { signal: controller.signal }), { kind: "cancelled" });
});

test("a subscription ends with its run, or follows its file", async (context) => {
  const [client, path] = [await spawn(context), join(scratch(context), "part.obj")];
  const seen: Update[] = [];
  for await (const update of await client.subscribe({ a: square(0), b: square(0.5) })) seen.push(update);
  assert.ok(seen.slice(-1).some((last) => near(last, 0.5)));

  for await (const update of await client.subscribe({ a: square(0), b: { path } })) {
    if ("error" in update) writeFileSync(path, obj(1.5));
    else if (near(update, 1.5)) writeFileSync(path, obj(2.5));
    else if (near(update, 2.5)) break;
  }
  while ((await client.request("daemon/status", {})).subscriptions > 0) await new Promise(setImmediate);
});

test("a subscription follows edits if it is asked to", async (context) => {
  const client = await spawn(context);
  const { id } = await client.load(square(0.5));
  const seen: Update[] = [];
  for await (const update of await client.subscribe({ a: square(0), b: id }, { followEdits: true })) {
    seen.push(update);
    if (near(update, 2)) break;
    if ("status" in update && update.status === "converged") {
      await client.request("surface/edit", { id, follow: "b", moves: [{ vertex: 0, to: [0, 0, 2] }] });
    }
  }
  assert.ok(seen.slice(-1).some((last) => near(last, 2)));
});

test("a daemon that dies fails what is pending", async (context) => {
  const client = await spawn(context);
  const [pending, subscription] = [client.compute(endless), await client.subscribe(endless)];
  const failed = assert.rejects(pending, { kind: "disconnected" });
  process.kill((await client.request("daemon/status", {})).pid, "SIGKILL");
  await Promise.all([failed, client.closed]);
  const drain = async () => {
    for await (const update of subscription) assert.ok("lower" in update);
  };
  await assert.rejects(drain, { kind: "disconnected" });
});

test("clients share the daemon on a socket", async (context) => {
  const socket = join(scratch(context), "s");
  const first = await Client.shared({ flags: ["--socket", socket, "--no-store"] });
  try {
    const { id } = await first.load(square(0));
    first.close();
    const second = await Client.connect(socket);
    assert.ok(near(await second.compute({ a: id, b: square(0.5) }), 0.5));
  } finally {
    execFileSync(findBinary(), ["daemon", "stop", "--socket", socket]);
  }
});

test("on Windows the binary reaches the daemon", async (context) => {
  const [socket, { platform }] = [join(scratch(context), "s"), process];
  Object.defineProperty(process, "platform", { value: "win32" });
  context.after(() => Object.defineProperty(process, "platform", { value: platform }));
  await assert.rejects(Client.connect(socket), /no daemon is listening/);
  const client = await Client.shared({ flags: ["--socket", socket, "--no-store"] });
  try {
    assert.ok(near(await client.compute({ a: square(0), b: square(0.5) }), 0.5));
    await assert.rejects(Client.connect(socket, { binary: "no-such-frechetd" }), /no-such-frechetd/);
  } finally {
    execFileSync(findBinary(), ["daemon", "stop", "--socket", socket]);
  }
  await client.closed;
});

test("intervals are rounded outward", () => {
  const show = (lower: number, upper: number | null) => formatInterval({ lower, upper, status: "stopped" } as Result);
  assert.deepEqual(
    [show(2.9999996, 3.0000004), show(9.999996, 9.999997), show(0.5, 0.5), show(0, 1.234561e-9), show(8.55559, null)],
    ["2.9999 – 3.0001", "9.9999 – 10", "0.5", "0 – 1.2346e-9", "≥ 8.5555"],
  );
});

test("what JSON would change is packed or refused", async (t) => {
  const client = await Client.spawn();
  t.after(() => client.close());
  const source = { vertices: pack([0, 0, 0, 2, 0, 0, 0, 2, 0]), triangles: pack(Uint16Array.of(0, 1, 2)) };
  assert.equal((await client.load(source)).area, 2);
  await assert.rejects(client.compute({ a: source, b: { ...source, deviation: NaN } }), /deviation: must be finite/);
  await assert.rejects(client.load({ vertices: new Float32Array(9) as never }), /pack/);
});

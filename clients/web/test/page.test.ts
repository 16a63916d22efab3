// The pages, in headless Chromium.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import type { Page } from "playwright-core";

import { interval, witness } from "../src/digits";
import { block, bracket, folder, look, moved, open, openLive, report, until } from "./harness";

function card(page: Page, metric: string) {
  return page.locator(`#cards [data-metric="${metric}"]`);
}

test("the report shows the moved bore, and the slider moves it", async (context) => {
  const aim = ["--metric", "frechet", "--relative-tolerance", "0.4", "--timeout", "100"];
  const page = await open(context, report(0, "compare", bracket, moved, ...aim));
  assert.deepEqual((await page.locator("#cards .value").allTextContents()).slice(0, 2), ["≈ 3", "≈ 3"]);
  const [lower, upper] = (await card(page, "frechet").locator(".proof").innerText()).match(/[\d.]+/g) ?? [];
  assert.ok(6 <= Number(lower) && Number(lower) <= 10 && 9.99 <= Number(upper), `${lower} to ${upper}`);
  assert.equal(await card(page, "frechet").getAttribute("aria-pressed"), "true");
  const [a, b] = await look(page, "scene");
  for (const pane of [a, b]) {
    assert.ok(pane.covered > 0.15 && pane.warm > 0.0003 && pane.warm < pane.covered / 2, JSON.stringify(pane));
  }
  const apart = (one: typeof a, other: typeof a) => Math.hypot(...one.middle.map((x, k) => x - other.middle[k]));
  assert.ok(apart(a, b) > 5);

  await page.locator("#morph").fill("1");
  assert.ok(apart((await look(page, "scene"))[0], b) < apart(a, b) / 3, "at the slider's end, A looks like B");
  await card(page, "hausdorff").click();
  assert.match(await page.locator("#ticks").innerText(), /^0\s+1\.5\s+3$/);
  assert.ok(await page.locator("#morph").isHidden());
});

test("a click flies to a change, and a section lays it open", async (context) => {
  const solid = block([0, 0, 0], [40, 20, 10]);
  writeFileSync(join(folder, "solid.obj"), solid);
  writeFileSync(join(folder, "hollow.obj"), solid + block([22, 11, 6], [20, 9, 4]));
  const page = await open(context, report(1, "diff", "solid.obj", "hollow.obj"));
  assert.match(
    await page.locator("#conclusion").innerText(),
    /^Volume 8,000 → 7,992 .* Everything else .* is proven within/,
  );
  await page.locator("#change-through").uncheck();
  const [a, b] = await look(page, "change-scene");
  assert.ok(a.covered > 0.1 && b.covered > 0.1 && b.warm === 0, "the void is hidden");
  await page.locator("#section-axis").selectOption("y");
  const cut = (await look(page, "change-scene"))[1].warm;
  assert.ok(cut > 0);
  await page.locator("#lines").getByText("a new void").click();
  await until(async () => (await look(page, "change-scene"))[1].warm > 10 * cut);
  assert.equal((await look(page, "change-scene"))[0].warm, 0);
  await page.locator("#layout").selectOption("overlaid");
  assert.ok((await look(page, "change-scene")).every((half) => half.warm > cut));
});

test("the changes and the distances share a page", async (context) => {
  const page = await open(context, report(1, "diff", bracket, moved, "--distances", "--timeout", "5"));
  await page.locator("#lines").getByText("by (0, 10, 0)").waitFor();
  await page.getByRole("button", { name: "Distances" }).click();
  await card(page, "hausdorff").getByText("≈ 3").waitFor();
  assert.ok((await look(page, "scene")).every((half) => half.covered > 0.1));
});

test("a review shows the model that is chosen, and its name stays text", async (context) => {
  const git = (...words: string[]) => assert.equal(spawnSync("git", words, { cwd: folder }).status, 0);
  const name = "<img src=x>.stl";
  writeFileSync(join(folder, ".gitignore"), "*\n");
  copyFileSync(bracket, join(folder, name));
  git("init");
  git("add", "--force", name);
  git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "--message", "bracket");
  copyFileSync(moved, join(folder, name));
  writeFileSync(join(folder, "new.obj"), block([0, 0, 0], [3, 2, 1]));
  git("add", "--force", "new.obj");
  const page = await open(context, report(1, "review", "HEAD"));
  assert.deepEqual(await page.locator("#checks th").allTextContents(), [name, "new.obj"]);
  await page.getByRole("button", { name: "Show" }).first().click();
  assert.ok((await page.locator("#change-title").innerText()).includes(`${name} in HEAD`));
  assert.ok((await look(page, "change-scene"))[1].warm > 0 && (await page.locator("img").count()) === 0);
  await page.getByRole("button", { name: "Next", exact: true }).click();
  await page.getByText("This model was added. 3 × 2 × 1").waitFor();
  assert.ok((await look(page, "change-scene")).every((half) => half.covered > 0.1 && half.warm === 0));
});

test("the live list follows its slider and saves", async (context) => {
  const part = join(folder, "live.stl");
  copyFileSync(moved, part);
  const { page } = await openLive(context, "--threshold", "0.1", bracket, part);
  await page.locator("#lines").getByText("by (0, 10, 0)").waitFor();
  assert.ok((await look(page, "change-scene"))[1].warm > 0);
  await page.locator("#threshold").fill("2");
  await page.getByText("Nothing changed: everything is proven within 10").waitFor();
  assert.equal((await look(page, "change-scene"))[1].warm, 0);
  await page.locator("#threshold").fill("1");
  await page.locator("#lines button").first().waitFor();
  copyFileSync(bracket, part);
  await page.getByText("Nothing changed: everything is proven within 1 ").waitFor();
});

test("curves have a free-space diagram that grows with epsilon", async (context) => {
  writeFileSync(join(folder, "line.csv"), "0,0\n8,0\n");
  writeFileSync(join(folder, "detour.csv"), "0,0\n5,0\n2,0\n8,0\n");
  const page = await open(context, report(0, "compare", "line.csv", "detour.csv"));
  assert.ok((await look(page, "scene")).every((half) => half.covered > 0.001));
  const blockedAt = async (share: string) => {
    await page.locator("#epsilon").fill(share);
    const [left, right] = await look(page, "diagram");
    return [left.covered + right.covered, await page.locator("#epsilon-note").innerText()] as const;
  };
  const [[more, below], [less, above]] = [await blockedAt("0.5"), await blockedAt("1.5")];
  assert.ok(more > less + 0.3 && less > 0.3);
  assert.match(below, /No monotone path/);
  assert.match(above, /A monotone path/);
});

test("a scan has signed colours and a histogram", async (context) => {
  // Three quarters of the points are 0.2 above the block, and the rest 0.4 inside it.
  const points = Array.from({ length: 400 }, (_, k) => `${10 + (k % 20)} ${5 + k / 40} ${k % 20 < 5 ? 9.6 : 10.2}\n`);
  writeFileSync(join(folder, "scan.xyz"), points.join(""));
  writeFileSync(join(folder, "model.obj"), block([0, 0, 0], [40, 20, 10]));
  const page = await open(
    context,
    report(0, "compare", "scan.xyz", "model.obj", "--metric", "hausdorff", "--directed"),
  );
  const bars = () =>
    page
      .locator("#histogram span")
      .evaluateAll((all: HTMLElement[]) => all.flatMap((bar, k) => (bar.title === "0%" ? [] : `${k}: ${bar.title}`)));
  assert.match(await page.locator("#ticks").innerText(), /^≤ -0\.4\s+0\s+≥ 0\.4$/);
  assert.deepEqual(await bars(), ["0: 25%", "30: 75%"]);
  assert.match(await page.locator("#estimates").innerText(), /mean ≈ 0\.05,/);
  assert.ok((await look(page, "scene"))[0].warm > 0);
  await page.locator("#signed").uncheck();
  assert.deepEqual(await bars(), ["20: 75%", "40: 25%"]);
});

test("names stay text", async (context) => {
  const name = `<b>&amp;"'<!--</script><img src=x>.stl`;
  const file = name.replace("/", "");
  copyFileSync(moved, join(folder, file));
  const check = { name, a: bracket, b: file, max: 1 };
  const rows = Object.entries(check).map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`);
  writeFileSync(join(folder, "<i>.toml"), `[[check]]\n${rows.join("")}`);
  const page = await open(context, report(1, "check", "<i>.toml"));
  assert.equal(await page.locator("#checks th").textContent(), name);
  await page.getByRole("button", { name: "Show" }).click();
  assert.equal(await page.locator("#name-b").textContent(), file);
  assert.equal(await page.title(), "<i>.toml · frechetd");
  assert.equal(await page.locator("b, i, img").count(), 0);
  assert.ok((await look(page, "scene"))[1].warm > 0);
});

test("the live page follows saves, also past a broken one", async (context) => {
  const part = join(folder, "part.stl");
  copyFileSync(bracket, part);
  const { view, page } = await openLive(context, "--metric", "hausdorff", bracket, part);
  await page.getByText("waiting for a save").waitFor();
  assert.match(await card(page, "hausdorff").locator(".value").innerText(), /^(0|≤ .*e-\d+)$/);
  assert.equal((await look(page, "scene"))[1].warm, 0);

  writeFileSync(part, "solid cut\nfacet normal 0 0 1\n");
  await page.locator("#notice").getByText("truncated").waitFor();
  assert.equal((await look(page, "scene"))[1].covered, 0);
  copyFileSync(moved, `${part}.new`);
  renameSync(`${part}.new`, part);
  await card(page, "hausdorff").getByText("≈ 3").waitFor();
  await page.locator("#ticks").getByText("1.5").waitFor();
  assert.ok((await look(page, "scene"))[1].warm > 0);
  view.kill();
  await page.locator("#state").getByText("No longer live").waitFor();
});

test("shown bounds are never inside the proven ones", () => {
  for (let k = 1; k < 5000; k++) {
    const lower = Math.abs(Math.sin(k)) * 10 ** ((k % 41) - 20);
    const upper = lower * (1 + 10 ** ((k % 17) - 15));
    const [low, high] = interval(lower, upper).map(Number);
    assert.ok(low <= lower && upper <= high && high - low <= 1.5 * (upper - lower) + 1e-5 * upper, `${lower} ${upper}`);
  }
});

test("witness points far from the origin are told apart", () => {
  assert.deepEqual(witness([500000, 5400000], [500000, 5400000.02]), ["(500000, 5400000)", "(500000, 5400000.02)"]);
  assert.deepEqual(witness([1 / 3, 0], [1 / 3, 0]), ["(0.333333, 0)", "(0.333333, 0)"]);
});

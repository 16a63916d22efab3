// The pages, in headless Chromium. FRECHETD names the binary, and CHROMIUM the browser if it is not on the PATH.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { after, test, type TestContext } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";

import { interval, witness } from "../src/digits";

const binary = resolve(process.env.FRECHETD ?? "../../target/debug/frechetd");
const [bracket, moved] = ["bracket.stl", "bracket-bore-moved.stl"].map((name) => resolve("../../examples", name));
const folder = mkdtempSync(join(tmpdir(), "frechetd-page-"));
const onPath = (process.env.PATH ?? "").split(delimiter).map((place) => join(place, "chromium"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? onPath.find(existsSync),
  args: ["--enable-unsafe-swiftshader", "--disable-quic"],
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Runs the command in the scratch folder, and gives the address of the page that it saved. */
function report(status: number, ...words: string[]): string {
  const done = spawnSync(binary, [...words, "--html", "page.html"], {
    cwd: folder,
    encoding: "utf8",
    timeout: 120_000,
  });
  assert.equal(done.status, status, done.stderr);
  return pathToFileURL(join(folder, "page.html")).href;
}

/** Opens a page, and fails the test if it logs an error or loads anything but itself. */
async function open(context: TestContext, address: string): Promise<Page> {
  const [page, faults] = [await browser.newPage({ viewport: { width: 1280, height: 760 } }), [] as string[]];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url() !== address && faults.push(request.url()));
  context.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  return page;
}

/** Of each half of a canvas: how much is not white, how much has a warm colour, and where the warm part's middle is. */
function look(page: Page, id: string): Promise<{ covered: number; warm: number; middle: number[] }[]> {
  return page.evaluate(async (id) => {
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
    const source = document.getElementById(id) as HTMLCanvasElement;
    const [width, height] = [source.width >> 1, source.height];
    const copy = new OffscreenCanvas(source.width, height).getContext("2d") as OffscreenCanvasRenderingContext2D;
    copy.drawImage(source, 0, 0);
    return [0, width].map((left) => {
      const { data } = copy.getImageData(left, 0, width, height);
      let [covered, warm, x, y] = [0, 0, 0, 0];
      for (let k = 0; k < width * height; k++) {
        const [red, green, blue, alpha] = data.subarray(4 * k);
        covered += Number(alpha > 0 && red + green + blue < 750);
        if (red > green + 40) [warm, x, y] = [warm + 1, x + (k % width), y + k / width];
      }
      return { covered: covered / (width * height), warm: warm / (width * height), middle: [x / warm, y / warm] };
    });
  }, id);
}

/** A box, as OBJ. Its faces point inwards if its corners are swapped. */
function block(min: number[], max: number[]): string {
  const corner = (k: number) => min.map((x, axis) => ((k >> axis) & 1 ? max[axis] : x)).join(" ");
  const faces = ["0231", "4576", "0154", "2673", "0462", "1375"].map((face) => [...face].map((k) => Number(k) - 8));
  return [
    ...Array.from({ length: 8 }, (_, k) => `v ${corner(k)}`),
    ...faces.map((face) => `f ${face.join(" ")}`),
    "",
  ].join("\n");
}

async function until(condition: () => Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + 60_000; !(await condition());) assert.ok(Date.now() < deadline);
}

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
  await page.locator("#section-axis").selectOption("1");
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
  assert.ok((await page.locator("#change-title").innerText()).includes(`${name} in HEAD`));
  assert.ok((await look(page, "change-scene"))[1].warm > 0 && (await page.locator("img").count()) === 0);
  await page.getByRole("button", { name: "Show" }).last().click();
  await page.getByText("This model was added. 3 × 2 × 1").waitFor();
  assert.ok((await look(page, "change-scene")).every((half) => half.covered > 0.1 && half.warm === 0));
});

test("the live list follows its slider and saves", async (context) => {
  const part = join(folder, "live.stl");
  copyFileSync(moved, part);
  const view = spawn(binary, ["view", "--no-open", "--threshold", "0.1", bracket, part], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  context.after(() => view.kill());
  const [address] = (await once(createInterface(view.stdout), "line")) as [string];
  const page = await open(context, address);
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

test("names stay text", async (context) => {
  const name = `<b>&amp;"'<!--</script><img src=x>.stl`;
  const file = name.replace("/", "");
  copyFileSync(moved, join(folder, file));
  const check = { name, a: bracket, b: file, max: 1 };
  const rows = Object.entries(check).map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`);
  writeFileSync(join(folder, "<i>.toml"), `[[check]]\n${rows.join("")}`);
  const page = await open(context, report(1, "check", "<i>.toml"));
  assert.equal(await page.locator("#checks th").textContent(), name);
  assert.equal(await page.locator("#name-b").textContent(), file);
  assert.equal(await page.title(), "<i>.toml · frechetd");
  assert.equal(await page.locator("b, i, img").count(), 0);
  assert.ok((await look(page, "scene"))[1].warm > 0);
});

test("the live page follows saves, also past a broken one", async (context) => {
  const part = join(folder, "part.stl");
  copyFileSync(bracket, part);
  const words = ["view", "--no-open", "--metric", "hausdorff", bracket, part];
  const view = spawn(binary, words, { stdio: ["ignore", "pipe", "ignore"] });
  context.after(() => view.kill());
  const [address] = (await once(createInterface(view.stdout), "line")) as [string];
  const page = await open(context, address);
  await page.getByText("waiting for a save").waitFor();
  assert.match(await card(page, "hausdorff").locator(".value").innerText(), /^(0|≤ .*e-\d+)$/);
  assert.equal((await look(page, "scene"))[1].warm, 0);

  writeFileSync(part, "solid cut\nfacet normal 0 0 1\n");
  await page.locator("#notice").getByText("truncated").waitFor();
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

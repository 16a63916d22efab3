// What the tests of the pages share. FRECHETD names the binary, and CHROMIUM the browser if it is not on the PATH.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { after, type TestContext } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";

export const binary = resolve(process.env.FRECHETD ?? "../../target/debug/frechetd");
export const [bracket, moved] = ["bracket.stl", "bracket-bore-moved.stl"].map((name) =>
  resolve("../../examples", name),
);
export const folder = mkdtempSync(join(tmpdir(), "frechetd-page-"));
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
export function report(status: number, ...words: string[]): string {
  const done = spawnSync(binary, [...words, "--html", "page.html"], {
    cwd: folder,
    encoding: "utf8",
    timeout: 120_000,
  });
  assert.equal(done.status, status, done.stderr);
  return pathToFileURL(join(folder, "page.html")).href;
}

/** Opens a page, and fails the test if it logs an error or loads anything but itself. */
export async function open(
  context: TestContext,
  address: string,
  viewport = { width: 1000, height: 620 },
): Promise<Page> {
  const [page, faults] = [await browser.newPage({ viewport, reducedMotion: "reduce" }), [] as string[]];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url().split("#")[0] !== address.split("#")[0] && faults.push(request.url()));
  context.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  return page;
}

/** Of each half of a canvas: how much is not white, how much has a warm colour, and where the warm part's middle is. */
export function look(page: Page, id: string): Promise<{ covered: number; warm: number; middle: number[] }[]> {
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
export function block(min: number[], max: number[]): string {
  const corner = (k: number) => min.map((x, axis) => ((k >> axis) & 1 ? max[axis] : x)).join(" ");
  const faces = ["0231", "4576", "0154", "2673", "0462", "1375"].map((face) => [...face].map((k) => Number(k) - 8));
  return [
    ...Array.from({ length: 8 }, (_, k) => `v ${corner(k)}`),
    ...faces.map((face) => `f ${face.join(" ")}`),
    "",
  ].join("\n");
}

export async function until(condition: () => Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + 60_000; !(await condition());) assert.ok(Date.now() < deadline);
}

/** Starts `frechetd view`, and opens its page. */
export async function openLive(context: TestContext, ...words: string[]) {
  const view = spawn(binary, ["view", "--no-open", ...words], { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });
  context.after(() => view.kill());
  const [address] = (await once(createInterface(view.stdout), "line")) as [string];
  return { view, page: await open(context, address) };
}

/** In the view of the changes: the pixels in full blue or orange, and those in the dark orange of hatching. */
export function coloured(page: Page): Promise<{ full: number; hatched: number }> {
  return page.evaluate(async () => {
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
    const source = document.getElementById("change-scene") as HTMLCanvasElement;
    const copy = new OffscreenCanvas(source.width, source.height).getContext("2d") as OffscreenCanvasRenderingContext2D;
    copy.drawImage(source, 0, 0);
    const [{ data }, found] = [copy.getImageData(0, 0, source.width, source.height), { full: 0, hatched: 0 }];
    for (let k = 0; k < data.length; k += 4) {
      const [red, green, blue] = data.subarray(k);
      found.full += Number((blue < 10 && red > 145) || (red < 10 && blue > green + 30));
      found.hatched += Number(blue < 10 && red > 70 && red < 140);
    }
    return found;
  });
}

/** Clicks a share of the way across and down the view of the changes. */
export async function clickAt(page: Page, across: number, down: number): Promise<void> {
  await coloured(page);
  const box = await page.locator("#change-scene").boundingBox();
  assert.ok(box);
  await page.mouse.click(box.x + across * box.width, box.y + down * box.height);
}

/** A solid as OBJ. Each box, as its least and its greatest corner, adds material if it starts with 1, or else cuts. */
export function solid(...boxes: number[][]): string {
  const axes = [0, 1, 2];
  const levels = axes.map((k) => [...new Set(boxes.flatMap((it) => [it[1 + k], it[4 + k]]))].sort((x, y) => x - y));
  const holds = (box: number[], cell: number[]) =>
    axes.every((k) => box[1 + k] <= levels[k][cell[k]] && levels[k][cell[k] + 1] <= box[4 + k]);
  const isFilled = (cell: number[]) => boxes.findLast((box) => holds(box, cell))?.[0] === 1;
  const cells = levels.reduce((all, own) => all.flatMap((it) => own.map((_, k) => [...it, k])), [[]] as number[][]);
  const sides = cells.flatMap((cell) =>
    axes.flatMap((axis) => {
      const step = (...along: number[]) => cell.map((at, k) => at + along[(k + 3 - axis) % 3]);
      if (isFilled(cell) === isFilled(step(-1, 0, 0))) return [];
      const corners = [step(0, 0, 0), step(0, 1, 0), step(0, 1, 1), step(0, 0, 1)];
      const rows = corners.map((corner) => `v ${corner.map((at, k) => levels[k][at]).join(" ")}\n`);
      return `${rows.join("")}f ${isFilled(cell) ? "-1 -2 -3 -4" : "-4 -3 -2 -1"}\n`;
    }),
  );
  return sides.join("");
}

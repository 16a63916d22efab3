// What a designer does with the page of changes.

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import type { Page } from "playwright-core";

import { bracket, clickAt, coloured, folder, look, moved, open, openLive, report, solid } from "./harness";

const save = (name: string, ...boxes: number[][]) => writeFileSync(join(folder, name), solid(...boxes));
const PLATE = [1, 0, 0, 0, 40, 30, 10];
const pocket = (depth: number) => [0, 10, 10, 10 - depth, 22, 18, 10];

function pockets(): string {
  save("shallow.obj", PLATE, pocket(3));
  save("deep.obj", PLATE, pocket(4.5));
  return report(1, "diff", "shallow.obj", "deep.obj");
}

const pressed = (page: Page) => page.locator('#lines [aria-pressed="true"] .number').allTextContents();

test("every place of every line can be seen, however it is hidden", async (context) => {
  const housing = [
    [1, 0, 0, 0, 60, 40, 30],
    [0, 4, 4, 4, 30, 36, 26],
  ];
  const [rib, bore] = [[1, 10, 18, 4, 24, 20, 9], (depth: number) => [0, 50, 40 - depth, 20, 52, 40, 22]];
  const underside = (depth: number) => [0, 36, 6, 0, 44, 12, depth];
  const voids = [
    [0, 54, 8, 12, 56, 10, 14],
    [0, 54, 28, 10, 56, 30, 12],
    [0, 44, 14, 24, 46, 16, 26],
  ];
  save("a.obj", ...housing, rib, bore(14), underside(1));
  save("b.obj", ...housing, bore(16.5), underside(1.6), ...voids);
  const page = await open(context, report(1, "diff", "a.obj", "b.obj", "--no-align"));
  await page.locator("#change-through").uncheck();
  assert.equal((await coloured(page)).full, 0, "all of it is hidden at first");
  const [lines, sections] = [await page.locator("#lines button").all(), [] as string[]];
  for (const line of lines) {
    await line.click();
    const places = Number((await page.locator("#place-number").textContent())?.split(" ").at(-1));
    for (let place = 1; place <= places; place++) {
      const { full } = await coloured(page);
      assert.ok(full > 400, `${full} pixels at place ${place} of ${await line.innerText()}`);
      sections.push(await page.locator("#section-axis").inputValue());
      if (place < places) await page.getByRole("button", { name: "Next place" }).click();
    }
  }
  assert.deepEqual([lines.length, sections.length], [4, 6], "the three voids are places of one line");
  assert.equal(sections.filter((axis) => !axis).length, 1, "only the pocket underneath needs no section");
});

test("dimensions are drawn with each revision's value, and the old floor is hatched", async (context) => {
  const page = await open(context, `${pockets()}#line=1`);
  assert.equal((await coloured(page)).hatched, 0);
  assert.deepEqual(await page.locator("#pins .value").allTextContents(), ["depth 3", "depth 4.5"]);
  assert.deepEqual(await page.locator(".label:visible").allTextContents(), ["A shallow.obj", "B deep.obj"]);
  // From tip to tip: in a steep view the arrowheads stand outside.
  const heads = await page.locator("#drawing .heads").evaluateAll((all) => all.map((it) => it.getAttribute("d") ?? ""));
  const tips = heads.map((path) => Array.from(path.matchAll(/M\S+ ([\d.]+)/g), (match) => Number(match[1])));
  const heights = tips.map(([one, other]) => Math.abs(one - other));
  assert.ok(Math.abs(heights[1] / heights[0] - 1.5) < 0.15, `arrows as long as the depths: ${heights.join()}`);
  await page.locator("#layout").selectOption("overlaid");
  const { full, hatched } = await coloured(page);
  assert.ok(hatched > 500 && full > 500, `${hatched} ${full}`);
  assert.deepEqual(await page.locator("#pins .value").allTextContents(), ["depth 3 → 4.5"]);
});

test("a body that is gone from inside a housing is drawn over the new revision", async (context) => {
  const housing = [PLATE, [0, 2, 2, 2, 38, 28, 8]];
  save("full.obj", ...housing, [1, 15, 10, 3, 25, 20, 7]);
  save("empty.obj", ...housing);
  for (const [flag, key] of [
    ["--no-parts", "line"],
    ["--parts", "part"],
  ]) {
    const page = await open(context, `${report(1, "diff", "full.obj", "empty.obj", flag)}#${key}=1&layout=overlaid`);
    assert.ok((await coloured(page)).hatched > 1000, flag);
  }
});

test("a dimension below the threshold has its faces coloured", async (context) => {
  save("shallow.obj", PLATE, pocket(3));
  save("barely.obj", PLATE, pocket(3.01));
  const page = await open(context, `${report(1, "diff", "shallow.obj", "barely.obj")}#line=1`);
  assert.ok((await coloured(page)).full > 1500);
  assert.deepEqual(await page.locator("#pins .value").allTextContents(), ["depth 3", "depth 3.01"]);
});

test("a click names a face in both revisions, and a second measures to it", async (context) => {
  // From above, with the pocket's floor in the middle of each pane.
  const page = await open(context, `${pockets()}#camera=16,13.9,160,16,14,7`);
  await clickAt(page, 0.76, 0.52);
  assert.match(await page.locator("#picked").innerText(), /A plane, 12 × 8 overall\s+B plane, 12 × 8 overall/);
  await clickAt(page, 0.25, 0.33);
  const text = await page.locator("#picked").innerText();
  assert.match(text, /A plane, 40 × 30 overall[^]*A 3 from plane to plane\s+B 4\.5 from plane to plane/);
  await page.keyboard.press("Escape");
  assert.ok(await page.locator("#picked").isHidden());
});

test("a link, a reload and Back show what the address says", async (context) => {
  for (const side of ["old", "new"]) mkdirSync(join(folder, side));
  for (const name of ["first", "second"]) {
    save(`old/${name}.obj`, PLATE, pocket(3));
    save(`new/${name}.obj`, PLATE, pocket(name === "first" ? 4 : 6), [1, 30, 20, 10, 34, 26, 12]);
  }
  const page = await open(context, report(1, "diff", "old", "new"));
  await page.locator("#checks").getByText("first.obj").click();
  await page.locator("#section-axis").selectOption("x");
  await page.getByRole("button", { name: "Next", exact: true }).click();
  assert.equal(await page.locator("#section-axis").inputValue(), "", "a section belongs to its model");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await page.locator("#layout").selectOption("overlaid");
  await page.locator("#section-axis").selectOption("y");
  await page.locator("#section").fill("0.75");
  const chosen = await coloured(page);
  await page
    .locator("#change-scene")
    .dragTo(page.locator("#change-scene"), { sourcePosition: { x: 30, y: 120 }, targetPosition: { x: 60, y: 130 } });
  const turned = await coloured(page);
  assert.notEqual(turned.full, chosen.full);
  assert.match(page.url(), /model=2/);
  await page.reload();
  const again = await coloured(page);
  assert.ok(turned.full > 500 && Math.abs(again.full / turned.full - 1) < 0.01, `${turned.full} ${again.full}`);
  assert.deepEqual(await pressed(page), ["2"]);
  assert.deepEqual(
    [await page.locator("#layout").inputValue(), await page.locator("#section").inputValue()],
    ["overlaid", "0.75"],
  );
  await page.goBack();
  await page.locator('#lines [aria-pressed="true"]', { hasText: "3 → 6" }).waitFor();
  await page.getByRole("button", { name: "All models" }).click();
  assert.ok((await page.locator("#checks").isVisible()) && (await page.locator("#changes").isHidden()));
  await page.goBack();
  await page.locator("#change-title").getByText("second.obj in old").waitFor();
});

test("a review says why its later models have no view", async (context) => {
  for (const side of ["none", "many"]) mkdirSync(join(folder, side));
  for (let k = 0; k < 62; k++) save(`many/${100 + k}.obj`, [1, 0, 0, 0, 1, 1, 1 + k]);
  const page = await open(context, report(1, "diff", "none", "many"));
  await page.getByText("only the first 60 models have a view, and 2 more").waitFor();
  assert.equal(await page.getByText("no view", { exact: true }).count(), 2);
});

test("eight lines are in sight beside warnings, and the list keeps its room on a phone", async (context) => {
  const recesses = (by: number) =>
    [0, 1, 2, 3, 4, 5, 6, 7].map((k) => [0, 2 + 4.5 * k, 10, 9 - by * (1 + k), 5 + 4.5 * k, 14, 10]);
  // A triangle without area gives a warning.
  const flawed = (by: number) => `${solid(PLATE, ...recesses(by))}f 1 1 2\n`;
  [0, 0.3].forEach((by, side) => writeFileSync(join(folder, `flawed-${side}.obj`), flawed(by)));
  const page = await open(context, report(1, "diff", "flawed-0.obj", "flawed-1.obj"), { width: 1280, height: 800 });
  await page.getByText(/Warnings \(\d\)/).click();
  const inSight = () =>
    page.locator("#lines button").evaluateAll((all) => {
      const { top, bottom } = document.getElementById("change-list")?.getBoundingClientRect() ?? new DOMRect();
      return all.map((it) => it.getBoundingClientRect()).filter((it) => it.top >= top && it.bottom <= bottom).length;
    });
  assert.equal(await inSight(), 8);
  await page.setViewportSize({ width: 375, height: 700 });
  assert.ok((await inSight()) >= 4);
  await page.locator("#lines button").nth(3).click();
  await page.keyboard.press("ArrowUp");
  assert.deepEqual([await pressed(page), await page.locator("button:focus .number").allTextContents()], [["3"], ["3"]]);
});

test("a live page withdraws what a broken save has made untrue, and stays ended", async (context) => {
  save("base.obj", PLATE);
  save("saved.obj", PLATE);
  const { view, page } = await openLive(context, "base.obj", "saved.obj");
  await page.getByText("Nothing changed").waitFor();
  writeFileSync(join(folder, "saved.obj"), "v 0 0 0\nf 1 2 3\n");
  await page.locator("#change-notice").getByText("saved.obj").waitFor();
  assert.equal(await page.locator("#conclusion").textContent(), "");
  save("saved.obj", PLATE, pocket(3));
  await page.locator("#lines").getByText("pocket").waitFor();
  view.kill();
  await page.locator("#change-state").getByText("No longer live").waitFor();
  assert.ok(await page.locator("#threshold").isDisabled());
  await page.getByRole("button", { name: "Distances" }).click();
  assert.match(await page.locator("#state").innerText(), /^No longer live/);
});

test("a click on a bore in a section gives its diameter, though it has moved", async (context) => {
  const page = await open(context, `${report(1, "diff", bracket, moved)}#line=1&section=x`);
  await coloured(page);
  const arrow = await page.locator("#drawing .heads").last().boundingBox();
  assert.ok(arrow);
  await page.mouse.click(arrow.x + arrow.width / 2, arrow.y + arrow.height / 2);
  assert.match(await page.locator("#picked").innerText(), /A cylinder Ø2, (\d+) long\s+B cylinder Ø2, \1 long/);
  assert.deepEqual(await page.locator("#pins .value").allTextContents(), ["by 10", "by 10"]);
});

test("an assembly goes part by part, and its parts can be hidden or shown alone", async (context) => {
  const part = (name: string, ...boxes: number[][]) => `o ${name}\n${solid(...boxes)}`;
  const assembly = (depth: number, lid: number, pins: number[]) =>
    part("Housing/Base", PLATE, pocket(depth)) +
    part("Housing/<b>Lid", [1, 0, 0, lid, 40, 30, lid + 2]) +
    pins.map((k) => part(`Pin:${k}`, [1, 10 * k, -12, 0, 10 * k + 4, -8, 9])).join("");
  writeFileSync(join(folder, "before.obj"), assembly(3, 20, [1, 2, 3]));
  writeFileSync(join(folder, "after.obj"), assembly(4, 24, [1, 2]));
  for (const page of [
    await open(context, report(1, "diff", "before.obj", "after.obj")),
    (await openLive(context, "before.obj", "after.obj")).page,
  ]) {
    await page.locator("#tree").getByText("<b>Lid").waitFor();
    assert.deepEqual(await page.locator("#tree .kind").allTextContents(), [
      "changed",
      "moved",
      "same",
      "same",
      "removed",
    ]);
    await page.locator("#change-through").uncheck();
    assert.ok((await coloured(page)).full > 100);
    await page.getByRole("checkbox", { name: "Pin:3" }).uncheck();
    assert.equal((await coloured(page)).full, 0);
    await page.getByRole("button", { name: "Show Pin:3 alone" }).click();
    const [a, b] = await look(page, "change-scene");
    assert.ok(a.warm > 0.02 && a.warm > 0.9 * a.covered && b.covered === 0, JSON.stringify([a, b]));
    await page.locator("#part-lines button").first().click();
    await page.keyboard.press("ArrowDown");
    assert.ok((await coloured(page)).full > 1500);
    assert.deepEqual(await page.locator("#pins .value").allTextContents(), ["depth 3", "depth 4"]);
    assert.match(page.url(), /(?=.*part=1).*line=1/);
  }
});

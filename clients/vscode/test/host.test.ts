/** The packaged extension in code-server, driven through Chromium. .ci/hosts sets the environment. */

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";

import { chromium } from "playwright-core";

import { commit, daemonsUnder, scratch } from "./project";

const { CODE_SERVER = "", CHROMIUM, VSIX = "", SCREENSHOTS } = process.env;
const example = (name: string) => resolve(__dirname, "../../../../examples", name);

test("the extension measures, follows saves, restarts its daemon and opens the view", async (context) => {
  const [folder, home] = [scratch(context), scratch(context)];
  const part = join(folder, "part.stl");
  copyFileSync(example("bracket.stl"), part);
  copyFileSync(example("bracket-coarse.stl"), join(folder, "coarse.stl"));
  copyFileSync(example("idler-old.obj"), join(folder, "idler.obj"));
  commit(folder);
  copyFileSync(example("idler-new.obj"), join(folder, "idler.obj"));
  mkdirSync(join(home, "User"));
  const settings = { "frechetd.limit": 1, "workbench.startupEditor": "none", "extensions.autoCheckUpdates": false };
  writeFileSync(join(home, "User/settings.json"), JSON.stringify(settings));

  const places = [CODE_SERVER, "--user-data-dir", home, "--extensions-dir", join(home, "extensions"), "--config", join(home, "config.yaml")];
  // An empty gallery keeps the editor from asking a marketplace.
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: home };
  execFileSync(process.execPath, [...places, "--install-extension", VSIX], { env, stdio: "pipe" });
  const flags = ["--auth", "none", "--bind-addr", "127.0.0.1:0", "--disable-telemetry", "--disable-update-check", "--disable-workspace-trust"];
  const server = spawn(process.execPath, [...places, ...flags], { env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--enable-unsafe-swiftshader"] });
  try {
    const address = await new Promise<string>((done) => {
      createInterface(server.stdout).on("line", (line) => {
        const found = /listening on (http:\S+)/.exec(line)?.[1];
        if (found) done(found);
      });
    });
    const page = await browser.newPage({ viewport: { width: 1400, height: 850 } });
    page.setDefaultTimeout(120_000);
    await page.route((url) => url.protocol.startsWith("http") && url.hostname !== "127.0.0.1", (route) => route.abort());
    const shoot = async (name: string) => SCREENSHOTS && page.screenshot({ path: join(SCREENSHOTS, `${name}.png`) });
    const status = (text: RegExp) => page.locator(".statusbar-item", { hasText: text }).first().waitFor();
    const choose = async (text: string) => {
      await page.locator(".quick-input-list .monaco-list-row", { hasText: text }).first().click();
    };
    const run = async (command: string) => {
      await page.keyboard.press("F1");
      await page.locator(".quick-input-box input").fill(`>${command}`);
      await choose(command);
    };
    try {
      await page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
      await page.locator(".explorer-item", { hasText: "part.stl" }).waitFor();
      await run("Measure Distance to Git HEAD");
      await choose("part.stl");
      await status(/weak Fréchet 0\b/);

      copyFileSync(example("bracket-bore-moved.stl"), part);
      await status(/weak Fréchet (2\.99|3\b)/);
      await run("Focus on Problems View");
      await page.locator(".markers-panel", { hasText: "beyond the limit of 1" }).waitFor();
      await shoot("vscode-problem");

      await run("Show Changes Since Git HEAD");
      await choose("part.stl");
      await page.locator(".monaco-list-row", { hasText: "moved by (0, 10, 0)" }).click();
      const atChange = (frame: { url: () => string }) => frame.url().endsWith("#line=1");
      const change = page.frames().find(atChange) ?? (await page.waitForEvent("framenavigated", atChange));
      await change.locator('#lines [aria-pressed="true"]', { hasText: "hole moved" }).waitFor();
      if (SCREENSHOTS) await sleep(3000);
      await shoot("vscode-change");

      const [daemon] = daemonsUnder(server.pid ?? 0);
      assert.ok(daemon);
      process.kill(daemon, "SIGKILL");
      copyFileSync(example("bracket.stl"), part);
      await status(/weak Fréchet 0\b/);
      await page.locator(".markers-panel", { hasText: "No problems" }).waitFor();

      copyFileSync(example("bracket-bore-moved.stl"), part);
      await run("Measure Distance to Another Mesh");
      await choose("part.stl");
      await choose("coarse.stl");
      await page.locator(".markers-panel", { hasText: "distance to coarse.stl" }).waitFor();

      await run("Open 3D View");
      const isView = (frame: { url: () => string }) => frame.url().includes("token=");
      const view = page.frames().find(isView) ?? (await page.waitForEvent("framenavigated", isView));
      await view.locator("#scene").waitFor();
      await view.getByText(/2\.9\d|3\.0\d/).first().waitFor();
      if (SCREENSHOTS) await sleep(8000);
      await shoot("vscode-view");

      await run("Show Changes Since Git HEAD");
      await choose("idler.obj");
      await page.locator(".monaco-list-row", { hasText: "changed Tensioner" }).waitFor();
      await page.locator(".monaco-list-row", { hasText: "pocket depth 3 → 4" }).click();
      const atPart = (frame: { url: () => string }) => frame.url().endsWith("#part=1&line=2");
      const parts = page.frames().find(atPart) ?? (await page.waitForEvent("framenavigated", atPart));
      await parts.locator('#lines [aria-pressed="true"]', { hasText: "pocket" }).waitFor();
      await shoot("vscode-parts");

      await run("Stop Measuring");
      await page.locator(".statusbar-item", { hasText: "weak Fréchet" }).waitFor({ state: "hidden" });
    } catch (error) {
      await shoot("vscode-failure");
      throw error;
    }
  } finally {
    await browser.close();
    if (server.pid) process.kill(-server.pid);
    await once(server, "exit");
  }
});

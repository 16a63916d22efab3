/** The live 3D page of `frechetd view`, in an editor tab. */

import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

import * as vscode from "vscode";

import type { Monitor } from "./monitor";

export interface View {
  panel: vscode.WebviewPanel;
  /** Goes to what an end of the page's address names, such as `#line=2`. */
  show: (hash: string) => void;
}

/** Resolves when the tab is open. Closing the tab ends the page's server. */
export async function openView(binary: string, { task, byParts }: Monitor, title: string, first: string): Promise<View> {
  const flags = ["--no-open", "--metric", task.metric, ...(task.limit === null ? [] : [`--max=${task.limit}`])];
  flags.push(byParts ? "--parts" : "--no-parts");
  if (task.threshold) flags.push(`--threshold=${task.threshold}`);
  const server = spawn(binary, ["view", ...flags, "--", task.reference, task.file], { windowsHide: true });
  let errors = "";
  server.stderr.setEncoding("utf8").on("data", (text: string) => (errors += text));
  const address = await new Promise<URL>((resolve, reject) => {
    createInterface(server.stdout).once("line", (line) => resolve(new URL(line.trim())));
    server.once("error", reject).once("close", () => reject(new Error(errors.trim() || "the 3D view did not start")));
  });
  // In a remote window this forwards the port.
  const reachable = new URL((await vscode.env.asExternalUri(vscode.Uri.parse(address.origin))).toString(true));
  reachable.search = address.search;

  const options = { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [] };
  const panel = vscode.window.createWebviewPanel("frechetd.view", title, vscode.ViewColumn.Active, options);
  panel.onDidDispose(() => server.kill());
  server.once("close", () => void panel.dispose());
  const escaped = (text: string) => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const show = (hash: string) =>
    (panel.webview.html = `<!doctype html>
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; frame-src ${escaped(reachable.origin)}">
    <iframe title="3D view" src="${escaped(reachable.href + hash)}" style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>`);
  show(first);
  return { panel, show };
}

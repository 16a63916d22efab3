/** The live 3D page of `frechetd view`, in an editor tab. */

import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

import * as vscode from "vscode";

import type { Task } from "./monitor";

/** Resolves when the tab is open. Closing the tab ends the page's server. */
export async function openView(binary: string, task: Task, title: string): Promise<vscode.WebviewPanel> {
  const flags = ["--no-open", "--metric", task.metric, ...(task.limit === null ? [] : [`--max=${task.limit}`])];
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
  panel.webview.html = `<!doctype html>
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; frame-src ${escaped(reachable.origin)}">
    <iframe title="3D view" src="${escaped(reachable.href)}" style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>`;
  return panel;
}

/** The commands. One comparison is followed at a time. */

import { basename } from "node:path";

import { findBinary, type Metric } from "frechetd";
import * as vscode from "vscode";

import { Display } from "./display";
import { HeadCopy } from "./head";
import { Monitor, type State, type Task } from "./monitor";
import { openView } from "./view";

const MESH_FILES = "**/*.{stl,obj,ply,off,3mf,glb,gltf,vtk,gii,STL,OBJ,PLY,OFF,3MF}";

interface Comparison {
  file: vscode.Uri;
  reference: vscode.Uri | HeadCopy;
}

class Extension implements vscode.Disposable {
  private readonly display = new Display();
  private readonly log = vscode.window.createOutputChannel("frechetd");
  private comparison?: Comparison;
  private monitor?: Monitor;
  private view?: vscode.WebviewPanel;

  /** From the explorer, two selected files need no question. */
  async compareWithFile(clicked?: vscode.Uri, selected: vscode.Uri[] = []): Promise<void> {
    const file = await subject(clicked);
    const other = selected.length === 2 ? selected.find((uri) => uri.fsPath !== file?.fsPath) : undefined;
    const reference = file && (other ?? (await pick(`Measure ${basename(file.fsPath)} against`, file)));
    if (file && reference) this.begin({ file, reference });
  }

  async compareWithHead(clicked?: vscode.Uri): Promise<void> {
    const file = await subject(clicked);
    if (file) this.begin({ file, reference: await HeadCopy.of(file.fsPath) });
  }

  async openView(): Promise<void> {
    const { comparison, monitor } = this;
    if (!comparison || !monitor) throw new Error("Nothing is being measured: choose a mesh to measure first.");
    if (this.view) {
      this.view.reveal();
      return;
    }
    const view = await openView(binary(), monitor.task, namesOf(comparison).join(" ↔ "));
    this.closeView();
    this.view = view;
    view.onDidDispose(() => {
      if (this.view === view) this.view = undefined;
    });
    if (this.comparison !== comparison) this.closeView();
  }

  /** Starts the present comparison again, with the settings as they are now. */
  restart(): void {
    const { comparison } = this;
    if (!comparison) return;
    const { file, reference } = comparison;
    const settings = vscode.workspace.getConfiguration("frechetd", file);
    const task: Task = {
      reference: reference instanceof HeadCopy ? reference.path : reference.fsPath,
      file: file.fsPath,
      metric: settings.get<Metric>("metric", "weak-frechet"),
      limit: settings.get<number | null>("limit", null),
      timeoutMs: 1000 * settings.get<number>("timeout", 60),
    };
    const show = (state: State) => {
      this.display.show(state, task, namesOf(comparison));
      if (state.kind === "failed" && state.fatal) void offerSettings(state.message);
    };
    this.monitor?.dispose();
    this.monitor = new Monitor(task, { binary: binary(), onLog: (text) => this.log.append(text) }, show);
  }

  stop(): void {
    this.monitor?.dispose();
    this.closeView();
    if (this.comparison?.reference instanceof HeadCopy) this.comparison.reference.dispose();
    this.comparison = this.monitor = undefined;
    this.display.clear();
    void vscode.commands.executeCommand("setContext", "frechetd.measuring", false);
  }

  dispose(): void {
    this.stop();
    this.display.dispose();
    this.log.dispose();
  }

  private begin(comparison: Comparison): void {
    this.stop();
    this.comparison = comparison;
    this.restart();
    void vscode.commands.executeCommand("setContext", "frechetd.measuring", true);
  }

  private closeView(): void {
    this.view?.dispose();
  }
}

export function activate(context: vscode.ExtensionContext): void {
  const extension = new Extension();
  const command = (name: "compareWithFile" | "compareWithHead" | "openView" | "stop") =>
    vscode.commands.registerCommand(`frechetd.${name}`, async (clicked?: vscode.Uri, selected?: vscode.Uri[]) => {
      try {
        await extension[name](clicked, selected);
      } catch (error) {
        void vscode.window.showErrorMessage(plain(error instanceof Error ? error.message : String(error)));
      }
    });
  context.subscriptions.push(
    extension,
    ...(["compareWithFile", "compareWithHead", "openView", "stop"] as const).map(command),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("frechetd")) extension.restart();
    }),
  );
}

function binary(): string {
  return findBinary({ binary: vscode.workspace.getConfiguration("frechetd").get<string>("path") });
}

function namesOf({ file, reference }: Comparison): [string, string] {
  return [reference instanceof HeadCopy ? "HEAD" : basename(reference.fsPath), basename(file.fsPath)];
}

/** The file that a command is about: the one clicked, or the one in front, which need not be open as text. */
async function subject(clicked?: vscode.Uri): Promise<vscode.Uri | undefined> {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const front = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : undefined;
  const isMesh = front?.scheme === "file" && /\.(stl|obj|ply|off|3mf|glb|gltf|vtk|gii|gz|csv|geojson|wkt)$/i.test(front.path);
  return clicked ?? (isMesh ? front : await pick("The mesh to measure"));
}

async function pick(title: string, except?: vscode.Uri): Promise<vscode.Uri | undefined> {
  const found = await vscode.workspace.findFiles(MESH_FILES, undefined, 2000);
  const items = found.filter((uri) => uri.fsPath !== except?.fsPath).map((uri) => ({ label: vscode.workspace.asRelativePath(uri), uri }));
  items.sort((one, other) => one.label.localeCompare(other.label));
  const chosen = await vscode.window.showQuickPick([...items, { label: "Browse…", uri: undefined }], { title });
  return chosen && (chosen.uri ?? (await vscode.window.showOpenDialog({ title }))?.[0]);
}

async function offerSettings(message: string): Promise<void> {
  const advice = message.startsWith("cannot start") ? " Install frechetd, or say where it is in frechetd.path." : "";
  if (await vscode.window.showErrorMessage(`${plain(message)}.${advice}`, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "frechetd");
  }
}

/** Notifications turn `[text](address)` into links, and a file's name must not become one. */
function plain(message: string): string {
  return message.replaceAll("](", "] (");
}

/** The commands. One comparison is followed at a time. */

import { basename } from "node:path";

import { findBinary, type Metric } from "frechetd";
import * as vscode from "vscode";

import { ChangeTree } from "./changes";
import { Display } from "./display";
import { HeadCopy } from "./head";
import { Monitor, type State, type Task } from "./monitor";
import { openView, type View } from "./view";

const MESH_FILES = "**/*.{stl,obj,ply,off,3mf,glb,gltf,drc,vtk,vtp,vtu,gii,STL,OBJ,PLY,OFF,3MF}";

interface Comparison {
  file: vscode.Uri;
  reference: vscode.Uri | HeadCopy;
}

class Extension implements vscode.Disposable {
  private readonly display = new Display();
  private readonly changes = new ChangeTree();
  private readonly log = vscode.window.createOutputChannel("frechetd");
  private comparison?: Comparison;
  private monitor?: Monitor;
  private view?: View;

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

  async showChanges(clicked?: vscode.Uri): Promise<void> {
    await this.compareWithHead(clicked);
    if (this.comparison) await vscode.commands.executeCommand("frechetd.changes.focus");
  }

  /** Opens the view, at the line that an end of its address names, if one is given. */
  async openView(hash = ""): Promise<void> {
    const { comparison, monitor } = this;
    if (!comparison || !monitor) throw new Error("Nothing is being measured: choose a mesh to measure first.");
    if (this.view) {
      this.view.panel.reveal();
      if (hash) this.view.show(hash);
      return;
    }
    const view = await openView(binary(), monitor, namesOf(comparison).join(" ↔ "), hash);
    this.closeView();
    this.view = view;
    view.panel.onDidDispose(() => {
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
      threshold: settings.get<number | null>("threshold", null),
    };
    const show = (state: State) => {
      this.display.show(state, task, namesOf(comparison));
      if (state.kind === "failed" && state.fatal) void offerSettings(state.message);
    };
    this.monitor?.dispose();
    // The view numbers the changes as the list does only while both have one threshold.
    if (this.monitor && this.monitor.task.threshold !== task.threshold) this.closeView();
    this.changes.show(undefined, namesOf(comparison));
    const options = { binary: binary(), onLog: (text: string) => this.log.append(text) };
    this.monitor = new Monitor(task, options, show, (update) => this.changes.show(update, namesOf(comparison)));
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
    this.changes.dispose();
    this.log.dispose();
  }

  private begin(comparison: Comparison): void {
    this.stop();
    this.comparison = comparison;
    this.restart();
    void vscode.commands.executeCommand("setContext", "frechetd.measuring", true);
  }

  private closeView(): void {
    this.view?.panel.dispose();
  }
}

export function activate(context: vscode.ExtensionContext): void {
  const extension = new Extension();
  const command = (name: string, run: (...given: never[]) => void | Promise<void>) =>
    vscode.commands.registerCommand(`frechetd.${name}`, async (...given: never[]) => {
      try {
        await run(...given);
      } catch (error) {
        void vscode.window.showErrorMessage(plain(error instanceof Error ? error.message : String(error)));
      }
    });
  context.subscriptions.push(
    extension,
    command("compareWithFile", extension.compareWithFile.bind(extension)),
    command("compareWithHead", extension.compareWithHead.bind(extension)),
    command("showChanges", extension.showChanges.bind(extension)),
    command("openView", () => extension.openView()),
    command("openChange", (hash: string) => extension.openView(hash)),
    command("stop", () => extension.stop()),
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
  const isMesh =
    front?.scheme === "file" && /\.(stl|obj|ply|off|3mf|glb|gltf|drc|vtk|vtp|vtu|gii|gz|csv|geojson|wkt|gpx|kml)$/i.test(front.path);
  return clicked ?? (isMesh ? front : await pick("The mesh to measure"));
}

async function pick(title: string, except?: vscode.Uri): Promise<vscode.Uri | undefined> {
  const found = await vscode.workspace.findFiles(MESH_FILES, undefined, 2000);
  const items = found
    .filter((uri) => uri.fsPath !== except?.fsPath)
    .map((uri) => ({ label: vscode.workspace.asRelativePath(uri), uri }));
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

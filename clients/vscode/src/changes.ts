/** The list of changes, in the Source Control side bar. */

import type { ChangesUpdate, Line, ModelUpdate, PartLine } from "frechetd";
import * as vscode from "vscode";

const ICONS: Record<string, string> = {
  added: "diff-added",
  removed: "diff-removed",
  moved: "move",
  undecided: "question",
  unreadable: "warning",
  facets: "symbol-misc",
  unexamined: "question",
};

/** A line of changes or of parts, with the end of the address at which the 3D view shows it. */
interface Item {
  line: Line | PartLine;
  hash: string;
}

export class ChangeTree implements vscode.TreeDataProvider<Item>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view = vscode.window.createTreeView("frechetd.changes", { treeDataProvider: this });
  private lines: (Line | PartLine)[] = [];

  /** `names` are those of the reference and the file. All is shown as plain text, never as Markdown. */
  show(update: ChangesUpdate | ModelUpdate | undefined, [reference, file]: [string, string]): void {
    const list =
      update && "words" in update && update.status !== "running" && update.stoppedBy !== "change" ? update : undefined;
    const failure = update && "error" in update ? update.error.message : undefined;
    this.lines = list?.words.lines ?? [];
    this.view.description = `${file} since ${reference}`;
    const sentences = list && [list.words.placement, ...list.words.remarks, list.words.conclusion];
    // A message turns `[text](address)` into a link, and a file's name must not become one.
    this.view.message = (failure ?? sentences?.filter(Boolean).join(" ") ?? "Looking for changes…").replaceAll(
      "](",
      "] (",
    );
    this.changed.fire(undefined);
  }

  getChildren(parent?: Item): Item[] {
    if (!parent) return this.lines.map((line, k) => ({ line, hash: `#${"parts" in line ? "part" : "line"}=${k + 1}` }));
    const { line: own, hash } = parent;
    return (own.lines ?? []).map((line, k) => ({ line, hash: "parts" in own ? `${hash}&line=${k + 1}` : hash }));
  }

  getTreeItem({ line, hash }: Item): vscode.TreeItem {
    const state = vscode.TreeItemCollapsibleState[line.lines?.length ? "Expanded" : "None"];
    const [rest, icon] =
      "parts" in line
        ? [line.name, ICONS[line.label]]
        : [line.amount, line.dimensions?.length ? "symbol-ruler" : ICONS[line.kind]];
    return Object.assign(new vscode.TreeItem(`${line.label} ${rest}`, state), {
      description: line.details,
      tooltip: [`${line.label} ${rest}`, line.details].filter(Boolean).join(": "),
      iconPath: new vscode.ThemeIcon(icon ?? "diff-modified"),
      command: { command: "frechetd.openChange", title: "Show in 3D", arguments: [hash] },
    });
  }

  dispose(): void {
    this.view.dispose();
    this.changed.dispose();
  }
}

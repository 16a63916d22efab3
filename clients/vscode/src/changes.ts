/** The list of changes, in the Source Control side bar. */

import type { ChangesUpdate, Line } from "frechetd";
import * as vscode from "vscode";

const ICONS: Record<string, string> = {
  added: "diff-added",
  removed: "diff-removed",
  moved: "move",
  facets: "symbol-misc",
  unexamined: "question",
};

/** A line of the list, with the number of the line that the 3D view has for it. */
interface Item {
  line: Line;
  number: number;
}

export class ChangeTree implements vscode.TreeDataProvider<Item>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view = vscode.window.createTreeView("frechetd.changes", { treeDataProvider: this });
  private lines: Line[] = [];

  /** `names` are those of the reference and the file. All is shown as plain text, never as Markdown. */
  show(update: ChangesUpdate | undefined, [reference, file]: [string, string]): void {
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
    if (parent) return (parent.line.lines ?? []).map((line) => ({ line, number: parent.number }));
    return this.lines.map((line, k) => ({ line, number: k + 1 }));
  }

  getTreeItem({ line, number }: Item): vscode.TreeItem {
    const state = vscode.TreeItemCollapsibleState[line.lines?.length ? "Expanded" : "None"];
    return Object.assign(new vscode.TreeItem(`${line.label} ${line.amount}`, state), {
      description: line.details,
      tooltip: `${line.label} ${line.amount}: ${line.details}`,
      iconPath: new vscode.ThemeIcon(line.dimensions?.length ? "symbol-ruler" : (ICONS[line.kind] ?? "diff-modified")),
      command: { command: "frechetd.openChange", title: "Show in 3D", arguments: [number] },
    });
  }

  dispose(): void {
    this.view.dispose();
    this.changed.dispose();
  }
}

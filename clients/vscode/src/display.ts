/** The status bar item and the diagnostic. */

import { formatInterval, type Metric, type Result } from "frechetd";
import * as vscode from "vscode";

import type { State, Task } from "./monitor";

const TITLES: Record<Metric, string> = { hausdorff: "Hausdorff", "weak-frechet": "weak Fréchet", frechet: "Fréchet" };

export class Display implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("distance", vscode.StatusBarAlignment.Left);
  private readonly problems = vscode.languages.createDiagnosticCollection("frechetd");

  constructor() {
    this.item.name = "frechetd distance";
    this.item.command = "frechetd.openView";
  }

  /** `names` are those of the reference and the file. They are shown as plain text, never as Markdown. */
  show(state: State, task: Task, names: [string, string]): void {
    const title = TITLES[task.metric];
    const lines = [`${title} distance from ${names[0]} to ${names[1]}`];
    let problem: vscode.Diagnostic | undefined;
    if (state.kind === "starting") {
      this.item.text = `$(sync~spin) ${title}`;
    } else if (state.kind === "failed") {
      this.item.text = `$(warning) ${title}: no result`;
      lines.push(state.message);
      problem = diagnostic(state.message, vscode.DiagnosticSeverity.Warning);
    } else {
      const { result, verdict } = state;
      const icon = result.status === "running" ? "sync~spin" : { yes: "pass", no: "error", undecided: "question", none: "symbol-ruler" }[verdict ?? "none"];
      this.item.text = `$(${icon}) ${title} ${formatInterval(result)}`;
      const details = explain(result, names);
      lines.push(`proven: ${formatInterval(result, 8)}`, ...details, ...(result.warnings ?? []), "Click for the 3D view.");
      if (verdict === "no" || verdict === "undecided") {
        const standing = `${verdict === "no" ? "beyond" : "not proven within"} the limit of ${task.limit ?? ""}`;
        const message = [`The ${title} distance to ${names[0]} is ${formatInterval(result)}: ${standing}.`, ...details];
        problem = diagnostic(message.join("\n"), vscode.DiagnosticSeverity[verdict === "no" ? "Error" : "Warning"]);
      }
    }
    const beyond = problem?.severity === vscode.DiagnosticSeverity.Error;
    this.item.backgroundColor = problem && new vscode.ThemeColor(`statusBarItem.${beyond ? "error" : "warning"}Background`);
    this.item.tooltip = lines.join("\n");
    this.item.show();
    this.problems.set(vscode.Uri.file(task.file), problem && [problem]);
  }

  clear(): void {
    this.item.hide();
    this.problems.clear();
  }

  dispose(): void {
    this.item.dispose();
    this.problems.dispose();
  }
}

/** Far from the origin it takes more digits to show how two points differ, unless that is only rounding. */
function digitsToTellApart(a: number[], b: number[]): number {
  const ratio = Math.max(...[...a, ...b].map(Math.abs)) / Math.max(...a.map((x, k) => Math.abs(x - (b[k] ?? x))));
  return ratio < 1e12 ? Math.max(6, Math.ceil(Math.log10(ratio)) + 3) : 6;
}

function explain({ witness, reason, stoppedBy }: Result, [a, b]: [string, string]): string[] {
  const digits = witness ? digitsToTellApart(witness.a, witness.b) : 6;
  const point = (coordinates: number[]) => `(${coordinates.map((x) => Number(x.toPrecision(digits))).join(", ")})`;
  const place = witness && `from ${point(witness.a)} on ${a} to ${point(witness.b)} on ${b}`;
  const late = stoppedBy === "timeout" && "Time ran out; a longer frechetd.timeout may narrow the interval.";
  return [place, reason, late].filter((line) => typeof line === "string");
}

function diagnostic(message: string, severity: vscode.DiagnosticSeverity): vscode.Diagnostic {
  return Object.assign(new vscode.Diagnostic(new vscode.Range(0, 0, 0, 0), message, severity), { source: "frechetd" });
}

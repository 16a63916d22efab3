/** A list of changes as text. */

import type { Line, Words } from "./protocol";

/** What `frechetd diff --all` prints. */
export function formatDiff({ words }: { words: Words }): string {
  const opening = words.placement ? [words.placement] : [];
  return [...opening, ...table(words.lines), ...words.remarks, words.conclusion].join("\n");
}

function table(lines: Line[]): string[] {
  const width = (cell: "label" | "amount") => lines.reduce((most, line) => Math.max(most, line[cell].length), 0);
  const [digits, labels, amounts] = [String(lines.length).length, width("label"), width("amount")];
  return lines.flatMap((line, k) => [
    [String(k + 1).padStart(digits), line.label.padEnd(labels), line.amount.padEnd(amounts), line.details].join("  "),
    ...table(line.lines ?? []).map((row) => " ".repeat(digits + 4) + row),
  ]);
}

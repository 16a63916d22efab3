/** A list of changes, or of parts, as text. */

import type { Line, ModelWords, PartLine, Words } from "./protocol";

/** Every line, numbered, with the sentences around them. */
export function formatDiff({ words }: { words: Words | ModelWords }): string {
  const opening = words.placement ? [words.placement] : [];
  return [...opening, ...table(words.lines), ...words.remarks, words.conclusion].map(printable).join("\n");
}

function table(lines: (Line | PartLine)[]): string[] {
  const rows = lines.map((line) => ({ ...line, what: "name" in line ? line.name : line.amount }));
  const width = (cell: "label" | "what") => rows.reduce((most, row) => Math.max(most, row[cell].length), 0);
  const [digits, labels, whats] = [String(rows.length).length, width("label"), width("what")];
  return rows.flatMap((row, k) => [
    [String(k + 1).padStart(digits), row.label.padEnd(labels), row.what.padEnd(whats), row.details].join("  ").trimEnd(),
    ...table(row.lines ?? []).map((inner) => " ".repeat(digits + 4) + inner),
  ]);
}

/** A part's name must not start a line of its own, or steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\uFFFD");
}

// The lines, the sentences around them, and what is said of a click.

import { find, make, tag } from "../dom";
import type { Line, PartLine, Revisions, Words } from "./model";

/** So many of a changed part's own lines are named in its line. */
const MOST_SUMMED_UP = 3;

export function showTitle(names: string[]): void {
  const named = names.map((name, side) => [...(names.length > 1 ? [tag(side)] : []), ` ${name}`]);
  find("change-title").replaceChildren(...named.flatMap((it, k) => (k ? [make("span", "against", "to"), ...it] : it)));
}

/** The words of a part that is compared by itself, or of the chosen one of an assembly. */
export function showWords(words: Words | undefined): void {
  find("placement").textContent = words?.placement ?? "";
  find("lines").replaceChildren(...(words?.lines ?? []).map((line, k) => item("line", k, told(line))));
  find("conclusion").textContent = words?.conclusion ?? "";
  find("change-remarks").replaceChildren(...notes(words?.remarks ?? []));
}

/** All that does not depend on the chosen part. */
export function showParts({ assembly, warnings }: Revisions): void {
  const words = assembly?.words;
  const part = ({ label, name, details, lines = [] }: PartLine) => {
    const own = lines.slice(0, MOST_SUMMED_UP).map((line) => `${line.label} ${line.amount}`);
    const more = lines.length > own.length ? `and ${lines.length - own.length} more` : "";
    return told({ kind: label, label, amount: name, details: [details, ...own, more].filter(Boolean).join("; ") });
  };
  find("part-placement").textContent = words?.placement ?? "";
  find("part-lines").before(find("words"));
  find("part-lines").replaceChildren(...(words?.lines ?? []).map((line, k) => item("part", k, part(line))));
  find("part-conclusion").textContent = words?.conclusion ?? "";
  find("parts").hidden = !assembly;
  const folded = make("details", "note", make("summary", "", `Warnings (${warnings.length})`), ...notes(warnings));
  find("warnings").replaceChildren(...notes(words?.remarks ?? []), ...(warnings.length > 0 ? [folded] : []));
}

/** Marks one of a list's own buttons, and gives it. The keyboard's focus follows if it is on another line. */
export function press(id: string, place: number | undefined): HTMLElement | undefined {
  const buttons = [...find(id).querySelectorAll<HTMLElement>(":scope > button")];
  const chosen = buttons[place ?? -1] as HTMLElement | undefined;
  buttons.forEach((button) => button.setAttribute("aria-pressed", String(button === chosen)));
  if (document.activeElement?.closest("#lines, #part-lines")) chosen?.focus({ preventScroll: true });
  chosen?.scrollIntoView({ block: "nearest" });
  return chosen;
}

/** A title, over what is said of each revision. Of a model that is shown by itself, only one thing is. */
export function bothSides(title: string, words: (string | undefined)[], isSingle: boolean): HTMLElement[] {
  const row = (side: number) => make("p", "", isSingle ? "" : tag(side), ` ${words[side] ?? "not measured"}`);
  return [make("h2", "", title), ...(isSingle ? [1] : [0, 1]).map(row)];
}

function notes(texts: string[]): HTMLElement[] {
  return texts.map((text) => make("p", "note", text));
}

function told({
  kind,
  label,
  amount,
  details,
  lines = [],
}: Pick<Line, "kind" | "label" | "amount" | "details" | "lines">): HTMLElement {
  return make(
    "span",
    "words",
    make("span", `kind ${kind}`, label),
    ` ${amount}`,
    make("small", "", details),
    ...lines.map(told),
  );
}

function item(key: "line" | "part", place: number, words: HTMLElement): HTMLElement {
  const button = make("button", "line", make("span", "number", String(place + 1)), words);
  button.dataset[key] = String(place + 1);
  return button;
}

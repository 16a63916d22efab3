// An assembly's parts as a tree of their names, where they can be hidden or shown alone.

import { find, make } from "../dom";
import type { Assembly } from "./model";

/** Groups start folded in an assembly with more parts than this, unless something in them differs. */
const MOST_UNFOLDED = 40;

interface Branch {
  /** The places of the parts below it. */
  parts: number[];
  /** Those that it holds itself, with their names. */
  leaves: [string, number][];
  groups: Map<string, Branch>;
}

/** As in "1-3,7", counted from 1. */
export function rangesOf(parts: Set<number>): string {
  const sorted = [...parts].sort((x, y) => x - y);
  const [starts, ends] = [-1, 1].map((step) => sorted.filter((part) => !parts.has(part + step)));
  return starts.map((start, k) => (start === ends[k] ? `${start + 1}` : `${start + 1}-${ends[k] + 1}`)).join();
}

export function partsIn(ranges: string, count: number): Set<number> {
  const parts = ranges.split(",").flatMap((range) => {
    const [first, last = first] = range.split("-").map(Number);
    return Array.from({ length: first > 0 ? Math.min(last, count) - first + 1 : 0 }, (_, k) => first + k - 1);
  });
  return new Set(parts);
}

export class PartTree {
  private readonly boxes: [HTMLInputElement, number[]][] = [];
  private hidden = new Set<number>();

  /** `hide` is told which parts are to be hidden, and whether the others are to be looked at. */
  constructor(
    private readonly assembly: Assembly,
    private readonly hide: (parts: Set<number>, looks: boolean) => void,
  ) {
    const empty = (): Branch => ({ parts: [], leaves: [], groups: new Map() });
    const root = empty();
    assembly.parts.forEach(({ name }, part) => {
      const steps = name.split("/");
      const own = steps.slice(0, -1).reduce((branch, step) => {
        const group = branch.groups.get(step) ?? empty();
        branch.groups.set(step, group);
        group.parts.push(part);
        return group;
      }, root);
      own.leaves.push([steps.at(-1) ?? "", part]);
    });
    find("tree").replaceChildren(...this.rows(root));
  }

  show(hidden: Set<number>): void {
    this.hidden = hidden;
    find("all-parts").hidden = hidden.size === 0;
    for (const [box, parts] of this.boxes) {
      box.checked = parts.every((part) => !hidden.has(part));
      box.indeterminate = !box.checked && parts.some((part) => !hidden.has(part));
    }
  }

  private rows({ leaves, groups }: Branch): HTMLElement[] {
    const { parts } = this.assembly;
    const folds = [...groups].map(([name, group]) => {
      const differing = group.parts.filter((part) => parts[part].status !== "same").length;
      const count = make("small", "", `${differing} of ${group.parts.length} differ`);
      const fold = make("details", "", make("summary", "", this.row(name, group.parts, count)), ...this.rows(group));
      return Object.assign(fold, { open: differing > 0 || parts.length <= MOST_UNFOLDED });
    });
    const status = (part: number) => make("small", `kind ${parts[part].status}`, parts[part].status);
    return [...folds, ...leaves.map(([name, part]) => this.row(name, [part], status(part)))];
  }

  private row(name: string, parts: number[], status: HTMLElement): HTMLElement {
    const box = Object.assign(document.createElement("input"), { type: "checkbox" });
    const alone = Object.assign(make("button", "", "Alone"), { ariaLabel: `Show ${name} alone` });
    const without = (all: Iterable<number>) => {
      const rest = new Set(all);
      parts.forEach((part) => rest.delete(part));
      return rest;
    };
    box.addEventListener("input", () =>
      this.hide(box.checked ? without(this.hidden) : new Set([...this.hidden, ...parts]), false),
    );
    alone.addEventListener("click", () => this.hide(without(this.assembly.parts.keys()), true));
    this.boxes.push([box, parts]);
    return make("span", "part", make("label", "", box, name), status, alone);
  }
}

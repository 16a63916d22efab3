// The three intervals, side by side.

import { bound, interval, simplest } from "./digits";
import { make } from "./dom";
import type { Comparison, Measurement, Metric, Result } from "./model";

export const TITLES: Record<Metric, string> = {
  hausdorff: "Hausdorff",
  "weak-frechet": "Weak Fréchet",
  frechet: "Fréchet",
};

const MEANINGS: Record<Metric, string> = {
  hausdorff: "The farthest that a point lies from the other shape",
  "weak-frechet": "As Hausdorff, with partners that move continuously",
  frechet: "The least that some point must move to turn A into B",
};

const SYMBOLS: Record<string, string> = {
  micron: "µm",
  millimeter: "mm",
  centimeter: "cm",
  meter: "m",
  inch: "in",
  foot: "ft",
};

export function unitOf(result: Result | null): string {
  return result?.unit ? ` ${SYMBOLS[result.unit] ?? result.unit}` : "";
}

/** A value to remember, and what is proven. */
function wording({ result, error }: Measurement): [string, string] {
  if (!result) return error ? ["–", error] : ["…", "measuring"];
  const { lower, upper, status } = result;
  const unit = unitOf(result);
  const proven = result.deviationEstimated ? "estimated" : "proven";
  const state = status === "running" ? ", narrowing" : status === "stopped" ? ", stopped early" : "";
  if (status === "infinite") return ["∞", result.reason ?? "no one-to-one map exists"];
  if (upper === null) return [`≥ ${bound(lower, 4, "lower")}${unit}`, `no upper bound${state}`];
  if (upper === lower) return [`${upper}${unit}`, "proven exactly"];
  const [low, high] = interval(lower, upper);
  if (lower === 0) return [`≤ ${high}${unit}`, `${proven} at most ${high}${state}`];
  const value = upper - lower <= 0.05 * upper ? `≈ ${simplest(lower, upper)}` : `${low} to ${high}`;
  return [value + unit, `${proven} between ${low} and ${high}${state}`];
}

function verdict(result: Result | null, max: number | null): HTMLElement[] {
  if (!result || max === null) return [];
  const isWithin = result.verdict === "yes" || (result.upper !== null && result.upper <= max);
  const isBeyond = result.verdict === "no" || result.status === "infinite" || result.lower > max;
  const word = isWithin ? "within" : isBeyond ? "beyond" : "undecided";
  return [make("span", `verdict ${word}`, `${word}${word === "undecided" ? " at" : ""} ${max}${unitOf(result)}`)];
}

/** The interval, on a scale that all cards share. */
function bar(result: Result | null, scale: number): HTMLElement {
  const [below, between] = [make("span", ""), make("span", "interval")];
  if (!result || !(scale > 0)) return make("span", "bar");
  const lower = result.status === "infinite" ? 100 : (100 * result.lower) / scale;
  below.style.width = between.style.left = `${lower}%`;
  between.style.width = `${result.upper === null ? 100 - lower : (100 * result.upper) / scale - lower}%`;
  return make("span", "bar", below, between);
}

/** Fills the buttons in `row` in place, so that a click or the focus outlives an update. */
export function showCards(row: HTMLElement, comparison: Comparison, chosen: Metric): void {
  const { measurements, max, directed } = comparison;
  const scale = 1.05 * Math.max(...measurements.map(({ result }) => result?.upper ?? result?.lower ?? 0));
  if (row.children.length !== measurements.length) row.replaceChildren(...measurements.map(() => make("button", "")));
  measurements.forEach((measurement, k) => {
    const { metric, result } = measurement;
    const [value, proof] = wording(measurement);
    const norm = result && result.norm !== "l2" ? ` in ${result.norm}` : "";
    const title = `${TITLES[metric]}${norm}${directed && metric === "hausdorff" ? ", from A to B" : ""}`;
    const card = row.children[k];
    card.setAttribute("data-metric", metric);
    card.setAttribute("aria-pressed", String(metric === chosen));
    card.replaceChildren(
      make("span", "title", title, ...verdict(result, max)),
      make("span", "value", value),
      make("span", "proof", proof),
      bar(result, scale),
      make("small", "", MEANINGS[metric]),
    );
  });
}

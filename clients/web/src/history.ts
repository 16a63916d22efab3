// The bounds over time, as a band that narrows.

import { rounded } from "./digits";
import type { Moment } from "./model";

const [LEFT, RIGHT, TOP, BOTTOM] = [44, 276, 18, 112];

function shape(name: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.textContent = text;
  return element;
}

export function showHistory(chart: SVGElement, moments: Moment[]): void {
  const last = moments.at(-1);
  if (!last) return chart.replaceChildren();
  const [end, lower, upper] = [1.12 * last[0] || 1, last[1], last[2]];
  const rough = 1.5 * (upper ?? lower) || 1;
  const step = 10 ** Math.floor(Math.log10(rough));
  const highest = step * Math.ceil(rough / step);
  const x = (seconds: number) => LEFT + ((RIGHT - LEFT) * seconds) / end;
  const y = (value: number | null) => BOTTOM - (BOTTOM - TOP) * Math.min(1, (value ?? Infinity) / highest);
  const known: Moment[] = [[0, 0, null], ...moments];
  // A bound holds until the next one is proven.
  const steps = (side: 1 | 2) =>
    known.flatMap((moment, k) => [moment[0], known[k + 1]?.[0] ?? end].map((at) => `${x(at)},${y(moment[side])}`));
  const inView = known.findIndex(([, , bound]) => bound !== null && bound <= highest);
  const firstInView = inView < 0 ? Infinity : 2 * inView - 1;
  const time = last[0] < 1 ? `${rounded(1000 * last[0], 2)} ms` : `${rounded(last[0], 2)} s`;
  chart.replaceChildren(
    shape("polygon", { class: "band", points: [...steps(1), ...steps(2).reverse()].join(" ") }),
    ...[0, highest / 2, highest].flatMap((value) => [
      shape("line", { x1: LEFT, x2: RIGHT, y1: y(value), y2: y(value) }),
      shape("text", { x: LEFT - 5, y: y(value) + 3, "text-anchor": "end" }, rounded(value, 3)),
    ]),
    shape("polyline", { class: "lower", points: steps(1).join(" ") }),
    shape("polyline", { class: "upper", points: steps(2).slice(firstInView).join(" ") }),
    shape("path", { class: "lower", d: "M160 6h16" }),
    shape("text", { x: 180, y: 9 }, "lower"),
    shape("path", { class: "upper", d: "M222 6h16" }),
    shape("text", { x: 242, y: 9 }, "upper"),
    shape("text", { x: LEFT, y: 126 }, "0"),
    shape("text", { x: x(last[0]), y: 126, "text-anchor": "middle" }, time),
  );
}

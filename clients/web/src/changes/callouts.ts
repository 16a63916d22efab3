// Dimensions as a drawing has them, and the lines' numbers, over the panes.

import * as THREE from "three";

import { make } from "../dom";
import type { Viewport } from "../viewport";
import type { Annotation } from "./model";

/** In pixels. */
const [ARROWHEAD, LEADER, TAG_HEIGHT, LETTER] = [9, 34, 22, 8];

export interface Callout {
  pane: number;
  /** What is drawn. In a pane that has both revisions, the old one's comes first, and is dashed. */
  annotations: Annotation[];
  /** What the tag points at where no annotation has its middle in sight. */
  point?: THREE.Vector3;
  /** The place of its line in the list. */
  line?: number;
  /** Whether its number and its values are written beside it. */
  hasTag: boolean;
}

type Pixel = THREE.Vector2;

/** `drawing` has a group of paths for each pane, and `pins` takes the tags. */
export function drawCallouts(viewport: Viewport, callouts: Callout[], drawing: Element, pins: HTMLElement): void {
  const [width, height] = viewport.paneSize;
  const within = new THREE.Box2(new THREE.Vector2(0, 0), new THREE.Vector2(width, height));
  const paths = [0, 1].map(() => ({ old: "", lines: "", heads: "" }));
  const tags: { box: THREE.Box2; line?: number; text: string }[] = [];
  for (const { pane, annotations, point, line, hasTag } of callouts) {
    let target = point && viewport.project(point);
    annotations.forEach((annotation, k) => {
      const drawn = figure(annotation, viewport);
      if (!drawn) return;
      paths[pane][k < annotations.length - 1 ? "old" : "lines"] += drawn.lines;
      if (k === annotations.length - 1) paths[pane].heads += drawn.heads;
      if (within.containsPoint(drawn.middle)) target = drawn.middle;
    });
    if (!target || !hasTag || !within.containsPoint(target)) continue;
    // The quantity is named once, as in "depth 3 → 4".
    const text = [...new Set(annotations.map((it) => it.text))].join(" → ").replace(/→ [a-z]+ /, "→ ");
    const size = new THREE.Vector2(
      (line === undefined ? 0 : TAG_HEIGHT) + (text ? LETTER * text.length + 10 : 0),
      TAG_HEIGHT,
    );
    const offset = new THREE.Vector2(pane * width, 0);
    for (let k = 0; k < 12; k++) {
      const way = new THREE.Vector2(k % 2 ? -1 : 1, k % 4 < 2 ? -1 : 1);
      const elbow = target.clone().addScaledVector(way, LEADER + TAG_HEIGHT * (k >> 2));
      const box = new THREE.Box2().setFromCenterAndSize(
        new THREE.Vector2(elbow.x + (way.x * size.x) / 2, elbow.y),
        size,
      );
      // In a narrow pane the tag slides back in.
      box.translate(new THREE.Vector2(Math.max(0, 1 - box.min.x) + Math.min(0, width - 1 - box.max.x), 0));
      if (!within.containsBox(box) || tags.some((tag) => tag.box.intersectsBox(box.clone().translate(offset))))
        continue;
      paths[pane].lines += path([target, box.clampPoint(elbow, elbow)]);
      tags.push({ box: box.translate(offset), line, text });
      break;
    }
  }
  paths.forEach(({ old, lines, heads }, pane) => {
    const group = drawing.children[pane];
    Object.entries({ x: pane * width, width, height }).forEach(([name, x]) => group.setAttribute(name, String(x)));
    [old + lines, old, lines, heads].forEach((data, k) => group.children[k].setAttribute("d", data));
  });
  // The same buttons stay, so that a click outlives a frame.
  while (pins.children.length > tags.length) pins.lastChild?.remove();
  tags.forEach(({ box, line, text }, k) => {
    const pin = (pins.children[k] ?? pins.appendChild(make("button", ""))) as HTMLElement;
    const number = line === undefined ? "" : String(line + 1);
    if (pin.dataset.line !== number || pin.textContent !== number + text) {
      pin.replaceChildren(make("span", "number", number), make("span", "value", text));
      Object.assign(pin, { tabIndex: -1 }).dataset.line = number;
    }
    Object.assign(pin.style, { translate: `${box.min.x}px ${box.min.y}px`, width: `${box.max.x - box.min.x}px` });
  });
}

function path(points: Pixel[]): string {
  return points.map(({ x, y }, k) => `${k ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");
}

/** An annotation's strokes and arrowheads as SVG paths, and the point that its value belongs to. */
function figure({ style, ends, radius = 0 }: Annotation, viewport: Viewport) {
  const [start, end] = ends.map((it) => new THREE.Vector3(...it));
  let [points, lines, heads] = [[start, end], "", ""];
  if (style === "diameter") {
    const [axis, { direction }] = [end.clone().sub(start).normalize(), viewport];
    const centre = axis.dot(direction) > 0 ? end : start;
    // The diameter that lies across the line of sight is not foreshortened.
    const across = axis.clone().cross(direction).setLength(radius);
    const rim = (k: number) =>
      across
        .clone()
        .applyAxisAngle(axis, (k * Math.PI) / 24)
        .add(centre);
    lines += path(Array.from({ length: 49 }, (_, k) => viewport.project(rim(k))).filter((it) => it !== undefined));
    points = [rim(0), rim(24)];
  }
  const [from, to] = points.map((point) => viewport.project(point));
  if (!from || !to) return undefined;
  const [middle, length] = [from.clone().lerp(to, 0.5), from.distanceTo(to)];
  if (length < 1) return { lines, heads, middle };
  const along = to.clone().sub(from).setLength(ARROWHEAD);
  const beside = new THREE.Vector2(-along.y, along.x);
  // Where arrowheads have no room between the ends, they point at them from outside.
  const isNarrow = style !== "arrow" && length < 3 * ARROWHEAD;
  [to, from].slice(0, style === "arrow" ? 1 : 2).forEach((tip, k) => {
    const at = (back: number, side: number) =>
      tip
        .clone()
        .addScaledVector(along, (k === 0) === isNarrow ? back : -back)
        .addScaledVector(beside, side);
    heads += `${path([tip, at(1, 0.3), at(1, -0.3)])}Z`;
    if (isNarrow) lines += path([tip, at(1.6, 0)]);
    if (style === "length") lines += path([at(0, -1), at(0, 1)]);
  });
  return { lines: lines + path([from, to]), heads, middle };
}

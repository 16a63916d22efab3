// What one click says of a face, and two of the way between them, in both revisions.

import * as THREE from "three";

import { within } from "../digits";
import { counterpart, Face, PARALLEL } from "./faces";
import type { Annotation, Dimension, Model } from "./model";

/** A click, as one revision has it. */
export interface Pick {
  face?: Face;
  /** Undefined where that revision has nothing that is known to be the same. */
  point?: THREE.Vector3;
  words: string;
}

/** A click on a triangle of one side, for each revision. */
export function pick(models: Model[], dimensions: Dimension[], side: number, hit: THREE.Intersection): Pick[] {
  const [{ point }, face] = [hit, Face.at(models[side], hit.faceIndex ?? 0)];
  const other = face && counterpart(face, point, side, models[1 - side], dimensions);
  const own = { face, point, words: face?.describe() ?? "no plane, cylinder, cone, sphere or torus fits here" };
  const theirs =
    other instanceof Face
      ? { face: other, point: other.nearest(point), words: other.describe() }
      : { words: other ? "has no such feature" : "no face is known to be the same" };
  return side === 0 ? [own, theirs] : [theirs, own];
}

/** Between planes, axes and centres as a drawing would measure, and otherwise between the two points. */
export function measure(picks: Pick[]): { words: string; annotation?: Annotation } | undefined {
  const rank = ({ face }: Pick) => (face?.kind === "plane" ? 2 : face && face.kind !== "sphere" ? 1 : 0);
  const [first, second] = picks.toSorted((one, other) => rank(one) - rank(other));
  if (!first.point || !second.point) return undefined;
  const [one, other] = [first.face, second.face];
  const noise = 1e-6 * (first.point.length() + second.point.length());
  const between = (ends: THREE.Vector3[], what: string, uncertainty: number) => {
    const text = within(ends[0].distanceTo(ends[1]), uncertainty + noise);
    const annotation: Annotation = { style: "length", ends: ends.map((end) => end.toArray()), text, faces: [] };
    return { words: `${text} ${what}`, annotation };
  };
  const points = [first.point, second.point];
  if (!one || !other || (one.number === other.number && one.kind === "plane")) {
    return between(points, "between the two points", 1e-3 * points[0].distanceTo(points[1]));
  }
  const [cosine, names] = [
    Math.abs(one.direction.dot(other.direction)),
    [first, second].map((it) => ["centre", "axis", "plane"][rank(it)]),
  ];
  // An axis is parallel to a plane when it is square to the normal.
  const angle = THREE.MathUtils.radToDeg(
    names[0] === names[1] ? Math.acos(Math.min(1, cosine)) : Math.asin(Math.min(1, cosine)),
  );
  const what = `from ${names[0]} to ${names[1]}`;
  if (rank(first) > 0 && Math.cos(THREE.MathUtils.degToRad(angle)) < PARALLEL)
    return { words: `${within(angle, 0.05)}° ${what}` };
  const start = [one.point, one.foot(first.point), first.point][rank(first)];
  const onPlane = start.clone().sub(start.clone().sub(other.point).projectOnVector(other.direction));
  return between(
    [start, [other.point, other.foot(start), onPlane][rank(second)]],
    what,
    one.uncertainty + other.uncertainty,
  );
}

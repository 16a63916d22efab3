// The section and the camera. What the address leaves open is chosen so that the place can be seen.

import * as THREE from "three";

import { state } from "../address";
import { type Viewport, VIEWS } from "../viewport";
import type { AssemblyStage } from "./assembly";
import type { Place } from "./places";
import type { ChangeStage } from "./revisions";
import { bestSight, type Wish } from "./sight";
import type { Stage } from "./stage";

export const AXES = "xyz";
/** A line's places are shown together if they lie within this share of the shapes' radius. */
const TOGETHER = 0.6;
/** A dimension runs out of the view if it is more than this many times as long as its place. */
const LONGEST_DIMENSION = 5;

/** `place` is one of a line's `places`, or none for the whole. */
export function aimAtPlace(
  viewport: Viewport,
  stage: ChangeStage,
  places: Place[],
  place: Place | undefined,
  flies: boolean,
): void {
  const [{ radius }, wish] = [viewport.whole, wishOf(stage)];
  const isSettled = state().camera && (wish === "none" || wish?.level !== undefined);
  if (!place || place.box.isEmpty() || isSettled) return aimAtBox(viewport, stage, stage.box, flies);
  const { view, section } = bestSight(place, stage.solids, radius, wish);
  stage.section = section;
  const all = places.reduce((box, other) => box.union(other.box), new THREE.Box3());
  const isTogether = !state().place && all.min.distanceTo(all.max) < TOGETHER * radius;
  const box = isTogether ? all : place.box;
  const ends = [place.dimension?.a, place.dimension?.b].flatMap((it) => it?.ends ?? []);
  const measured = ends.reduce((grown, end) => grown.expandByPoint(new THREE.Vector3(...end)), box.clone());
  const [own, whole] = [box, measured].map(({ min, max }) => min.distanceTo(max));
  look(viewport, whole < LONGEST_DIMENSION * own ? measured : box, view, flies);
}

export function aimAtParts(viewport: Viewport, stage: AssemblyStage, flies: boolean): void {
  const { focus } = stage;
  aimAtBox(viewport, stage, focus.isEmpty() ? stage.box : focus, flies);
}

/** How far through the shapes the section lies. */
export function shareOf({ section, box }: Stage): number | undefined {
  return section && THREE.MathUtils.inverseLerp(...rangeOf(box, section.axis), section.level);
}

function aimAtBox(viewport: Viewport, stage: Stage, box: THREE.Box3, flies: boolean): void {
  const wish = wishOf(stage);
  const middle = (axis: number) => THREE.MathUtils.lerp(...rangeOf(box, axis), 0.5);
  stage.section = wish && wish !== "none" ? { axis: wish.axis, level: wish.level ?? middle(wish.axis) } : undefined;
  look(viewport, box, VIEWS[0], flies);
}

/** Shows a box with some of its surroundings, unless the address has a camera. */
function look(viewport: Viewport, box: THREE.Box3, view: THREE.Vector3, flies: boolean): void {
  const { radius } = viewport.whole;
  const around = THREE.MathUtils.clamp(0.8 * box.min.distanceTo(box.max), 0.05 * radius, radius);
  if (!viewport.takePose(state().camera ?? "")) viewport.look(box.getCenter(new THREE.Vector3()), around, view, flies);
}

function rangeOf({ min, max }: THREE.Box3, axis: number): [number, number] {
  return [min.getComponent(axis), max.getComponent(axis)];
}

/** In the address, a section is "none", an axis, or an axis and a share of the way through the shapes, as in "y0.4". */
function wishOf({ box }: Stage): Wish {
  const { section = "" } = state();
  const [axis, share] = [AXES.indexOf(section[0]), parseFloat(section.slice(1))];
  if (axis < 0) return section === "none" ? section : undefined;
  return { axis, level: Number.isFinite(share) ? THREE.MathUtils.lerp(...rangeOf(box, axis), share) : undefined };
}

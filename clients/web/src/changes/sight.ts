// From where a place is best seen, and where to cut so that it can be. Rays from points on it say what is visible.

import * as THREE from "three";

import { VIEWS } from "../viewport";
import { pieceOf, type Place } from "./places";
import { planeOf, type Section, type Solid } from "./solid";

/** Those near an axis look into narrow pockets and bores. */
const DIRECTIONS = [
  ...VIEWS,
  ...[1, -1].flatMap((it) => [
    new THREE.Vector3(0.2, -0.3, it).normalize(),
    new THREE.Vector3(0.3, -it, 0.3).normalize(),
    new THREE.Vector3(it, -0.3, 0.3).normalize(),
  ]),
];
/** How many points are tried in each revision. */
const SAMPLES = 40;
/** A place that shows this share of its area needs no section. A ball shows a quarter of its own. */
const ENOUGH = 0.1;
/** Nor does one of which a section shows less than this many times as much. */
const WORTH_A_CUT = 2;

export interface Sight {
  view: THREE.Vector3;
  section?: Section;
}

/** What the user has settled: no section, its axis, or its level too. */
export type Wish = "none" | { axis: number; level?: number } | undefined;

interface Sample {
  solid: Solid;
  point: THREE.Vector3;
  /** Zero on a curve or in a cloud. */
  normal: THREE.Vector3;
  /** The share of the place that it stands for. */
  weight: number;
}

/** `radius` is that of the whole shapes. */
export function bestSight(place: Place, solids: Solid[], radius: number, wish: Wish): Sight {
  const [samples, ray, gap] = [sampled(place, solids), new THREE.Ray(), 1e-4 * radius];
  const annotation = place.dimension?.b ?? place.dimension?.a;
  const [from, to] = (annotation?.ends ?? []).map((end) => new THREE.Vector3(...end));
  const measured = annotation?.style === "length" || annotation?.style === "arrow" ? to.sub(from).normalize() : null;
  const judge = (view: THREE.Vector3, rank: number, section?: Section) => {
    const plane = section && planeOf(section, view);
    let shown = 0;
    for (const { solid, point, normal, weight } of samples) {
      const facing = normal.lengthSq() > 0 ? normal.dot(view) : 1;
      // Through a section, the back of a face is covered by the cut material.
      if (plane && (facing < 0 || plane.distanceToPoint(point) > 0)) continue;
      if (!solid.hit(ray.set(point, view), gap, plane)) shown += weight * Math.abs(facing);
    }
    // A less familiar view must show clearly more, and so must one that foreshortens the dimension.
    const legible = measured ? measured.clone().cross(view).length() : 1;
    return { view, section, shown, merit: (shown + 1e-6) * legible * 0.98 ** rank };
  };
  const best = (tried: ReturnType<typeof judge>[]) =>
    tried.reduce((one, other) => (other.merit > one.merit ? other : one));
  const cutAcross = (axis: number, given?: number) =>
    DIRECTIONS.flatMap((view, rank) => {
      const [low, high] = [place.box.min, place.box.max].map((corner) => corner.getComponent(axis));
      const [along, room] = [view.getComponent(axis), gap + 0.02 * (high - low)];
      // Through the middle for what is hollow, and just in front for what is flat or stands out.
      const levels = given === undefined ? [(low + high) / 2, along > 0 ? high + room : low - room] : [given];
      return Math.abs(along) < 0.4 ? [] : levels.map((level) => judge(view, rank, { axis, level }));
    });
  if (wish && wish !== "none") return best(cutAcross(wish.axis, wish.level));
  const whole = best(DIRECTIONS.map((view, rank) => judge(view, rank)));
  if (wish === "none" || whole.shown >= ENOUGH || samples.length === 0) return whole;
  const cut = best([1, 0, 2].flatMap((axis) => cutAcross(axis)));
  return cut.shown > WORTH_A_CUT * whole.shown ? cut : whole;
}

/** Points that are spread evenly over a place's area, the same each time. */
function sampled({ pieces }: Place, solids: Solid[]): Sample[] {
  const triangle = new THREE.Triangle();
  const sizes = pieces.map((numbers, side) => {
    const { model } = solids[side];
    return numbers.map((number) => (model.triangles.length > 0 ? pieceOf(model, number, triangle).getArea() : 1));
  });
  const totals = sizes.map((own) => own.reduce((sum, size) => sum + size, 0));
  return pieces.flatMap((numbers, side) => {
    const [solid, weight] = [solids[side], totals[side] / (totals[0] + totals[1]) / SAMPLES];
    let [next, passed] = [0, 0];
    return Array.from({ length: totals[side] > 0 ? SAMPLES : 0 }, (_, k) => {
      while (passed < ((k + 0.5) / SAMPLES) * totals[side]) passed += sizes[side][next++];
      const { a, b, c } = pieceOf(solid.model, numbers[next - 1], triangle);
      // Multiples of irrational numbers fill a square evenly.
      const [across, along] = [(0.5 + 0.7548777 * k) % 1, Math.sqrt((0.5 + 0.5698403 * k) % 1)];
      const point = a.clone().lerp(b.clone().lerp(c, across), along);
      return { solid, point, normal: triangle.getNormal(new THREE.Vector3()), weight };
    });
  });
}

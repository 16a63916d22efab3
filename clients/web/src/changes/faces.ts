// A face's kind and size, and which face of the other revision it is.

import * as THREE from "three";

import { within } from "../digits";
import { annotationsOf, type Dimension, type FaceKind, type Model } from "./model";

/** Directions whose cosine is above this are parallel. That is a quarter of a degree. */
export const PARALLEL = 0.99999;

export class Face {
  readonly kind: FaceKind;
  /** On a plane or an axis; a cone's apex; or the centre of a sphere or a torus. */
  readonly point: THREE.Vector3;
  readonly direction: THREE.Vector3;
  /** For a cone, its half angle. */
  readonly radius: number;
  readonly majorRadius: number;
  /** Lengths on it are known to this. */
  readonly uncertainty: number;
  private found?: THREE.Triangle[];

  constructor(
    private readonly model: Model,
    readonly number: number,
  ) {
    const row = model.faces.surfaces.subarray(9 * number);
    this.kind = model.faces.kinds[number];
    [this.point, this.direction] = [0, 3].map((at) => new THREE.Vector3().fromArray(row, at));
    [this.radius, this.majorRadius] = [row[6], row[7]];
    // The picture's coordinates are floats.
    this.uncertainty = row[8] + 1e-6 * (this.point.length() + this.radius);
  }

  static at(model: Model, triangle: number): Face | undefined {
    const number = model.faces.ofTriangles[triangle];
    return number ? new Face(model, number - 1) : undefined;
  }

  get triangles(): THREE.Triangle[] {
    if (this.found) return this.found;
    const [{ vertices, triangles, faces }, found] = [this.model, [] as THREE.Triangle[]];
    const corner = (k: number) => new THREE.Vector3().fromArray(vertices, 3 * triangles[k]);
    faces.ofTriangles.forEach((face, k) => {
      if (face === this.number + 1) found.push(new THREE.Triangle(corner(3 * k), corner(3 * k + 1), corner(3 * k + 2)));
    });
    return (this.found = found);
  }

  get corners(): THREE.Vector3[] {
    return this.triangles.flatMap(({ a, b, c }) => [a, b, c]);
  }

  /** Its point that is nearest to another. */
  nearest(to: THREE.Vector3): THREE.Vector3 {
    const points = this.triangles.map((triangle) => triangle.closestPointToPoint(to, new THREE.Vector3()));
    return points.reduce((one, other) => (other.distanceTo(to) < one.distanceTo(to) ? other : one));
  }

  /** The point of its axis that is nearest to another. */
  foot(of: THREE.Vector3): THREE.Vector3 {
    return of.clone().sub(this.point).projectOnVector(this.direction).add(this.point);
  }

  /** As in "cylinder Ø5, 6 long". */
  describe(): string {
    const { kind, radius, direction, corners } = this;
    const range = (of: (corner: THREE.Vector3) => number) =>
      corners.reduce(([low, high], it) => [Math.min(low, of(it)), Math.max(high, of(it))], [Infinity, -Infinity]);
    const extent = (along: THREE.Vector3) => range((it) => it.dot(along)).reduce((low, high) => high - low);
    const reach = range((it) => it.length())[1];
    const length = (x: number) => within(x, 2 * this.uncertainty + 1e-6 * reach);
    if (kind === "cylinder") return `cylinder Ø${length(2 * radius)}, ${length(extent(direction))} long`;
    if (kind === "sphere") return `sphere Ø${length(2 * radius)}`;
    if (kind === "torus") return `torus R${length(radius)} about a circle Ø${length(2 * this.majorRadius)}`;
    if (kind === "cone") {
      const [least, most] = range((it) => 2 * it.distanceTo(this.foot(it))).map(length);
      return `cone of ${within(2 * radius, 0.05)}°, from Ø${least} to Ø${most}`;
    }
    // The smallest rectangle around it among those along an axis, or along an edge of its largest triangle.
    const { a, b, c } = this.triangles.reduce((one, other) => (other.getArea() > one.getArea() ? other : one));
    const axes = [0, 1, 2].map((k) => new THREE.Vector3().setComponent(k, 1).projectOnPlane(direction));
    const edges = [b.clone().sub(a), c.clone().sub(b), a.clone().sub(c)];
    const sides = [...axes.filter((it) => it.length() > 0.5), ...edges]
      .map((way) => [way.normalize(), way.clone().cross(direction)].map(extent))
      .reduce((one, other) => (other[0] * other[1] < 0.99 * one[0] * one[1] ? other : one));
    return `plane, ${sides
      .sort((x, y) => y - x)
      .map(length)
      .join(" × ")} overall`;
  }

  /** Whether the two are of one kind and point the same way. */
  isLike(other: Face): boolean {
    const cosine = this.direction.dot(other.direction);
    return this.kind === other.kind && (this.kind === "plane" ? cosine : Math.abs(cosine)) > PARALLEL;
  }

  /** Whether the two lie on one surface, as nearly as they are known, around a point of this one. */
  coincides(other: Face, at: THREE.Vector3): boolean {
    const slack = 4 * (this.uncertainty + other.uncertainty) + 1e-5 * at.length();
    if (!this.isLike(other)) return false;
    if (this.kind === "plane") return Math.abs(at.clone().sub(other.point).dot(other.direction)) <= slack;
    const apart =
      this.kind === "cylinder" ? this.foot(at).distanceTo(other.foot(at)) : this.point.distanceTo(other.point);
    const sizes = [this.radius - other.radius, this.majorRadius - other.majorRadius].map(Math.abs);
    return Math.max(apart, sizes[1]) <= slack && sizes[0] <= (this.kind === "cone" ? 0.05 : slack);
  }
}

/**
 * The face of the `other` revision that a face of `side` is, around a point of it. It is "absent" where a dimension
 * says that the feature is new or gone, and undefined where no face is known to be it.
 */
export function counterpart(
  face: Face,
  at: THREE.Vector3,
  side: number,
  other: Model,
  dimensions: Dimension[],
): Face | "absent" | undefined {
  const edits = dimensions.map(annotationsOf).filter((it) => it[side]?.faces.includes(face.number));
  const nearest = (faces: Face[], to: THREE.Vector3) =>
    faces.map((it) => ({ it, gap: it.nearest(to).distanceTo(to) })).sort((x, y) => x.gap - y.gap)[0]?.it;
  const box = new THREE.Box3().setFromPoints(face.corners).expandByScalar(4 * face.uncertainty + 1e-5 * at.length());
  const stayed = other.faces.kinds
    .map((_, number) => new Face(other, number))
    .filter((it) => face.coincides(it, at) && box.intersectsBox(new THREE.Box3().setFromPoints(it.corners)));
  const arrow = edits.find((it) => it[side]?.style === "arrow")?.[side]?.ends.map((end) => new THREE.Vector3(...end));
  const there = arrow
    ? at
        .clone()
        .add(arrow[1 - side])
        .sub(arrow[side])
    : at;
  const moved = edits.flatMap((it) => it[1 - side]?.faces ?? []).map((number) => new Face(other, number));
  const found =
    (arrow ? undefined : nearest(stayed, at)) ??
    nearest(
      moved.filter((it) => face.isLike(it)),
      there,
    );
  return found ?? (edits.length > 0 && edits.every((it) => !it[1 - side]) ? "absent" : undefined);
}

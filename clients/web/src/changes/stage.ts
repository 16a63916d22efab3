// The 3D view of the changes: both revisions side by side or overlaid, perhaps cut open.

import * as THREE from "three";

import { dispose } from "../paint";
import { Viewport, VIEWS } from "../viewport";
import { type ChangePicture, type Line, type Model, unpackModel } from "./model";
import { type Objects, objects, type Uniforms } from "./paint";

export class ChangeStage {
  readonly viewport: Viewport;
  /** For each line, a point of its largest change. */
  points: (THREE.Vector3 | undefined)[] = [];
  private readonly scenes = [new THREE.Scene(), new THREE.Scene()];
  private readonly uniforms: Uniforms = { plane: { value: new THREE.Vector4(0, 0, 0, 0) }, chosen: { value: -1 } };
  private readonly box = new THREE.Box3();
  private revisions: Objects[] = [];

  constructor(canvas: HTMLCanvasElement) {
    this.viewport = new Viewport(canvas);
  }

  show(picture: ChangePicture, lines: Line[], arrays: string[]): void {
    const [models, lineOf] = [[picture.a, picture.b].map((model) => unpackModel(model, arrays)), [] as number[]];
    lines.forEach(({ changes }, line) => changes.forEach((change) => (lineOf[change] = line)));
    const old = this.revisions.flatMap((it) => [it.solid, it.creases, it.pieces, it.hidden, it.ghost]);
    if (old.length > 0) dispose(new THREE.Group().add(...old));
    this.revisions = models.map((model) => objects(model, lineOf, this.uniforms));
    this.box.makeEmpty();
    for (const { vertices, lines } of models) {
      this.box.union(new THREE.Box3().setFromArray(vertices.length > 0 ? vertices : lines));
    }
    this.viewport.setExtent(picture.origin, this.box);
    const found = middles(models);
    this.points = lines.map(
      ({ changes, min, max }) => found.get(changes[0]) ?? this.viewport.local(min).lerp(this.viewport.local(max), 0.5),
    );
  }

  /** Overlaid, B is shown with what A had beyond it as a ghost. */
  arrange(isOverlaid: boolean, showsHidden: boolean): void {
    const [[a, b], [left, right]] = [this.revisions, this.scenes.map((scene) => scene.clear())];
    if (this.revisions.length === 0) return;
    const parts = ({ solid, creases, pieces, hidden }: Objects) => [
      solid,
      creases,
      pieces,
      ...(showsHidden ? [hidden] : []),
    ];
    right.add(...parts(b));
    if (isOverlaid) right.add(a.ghost);
    else left.add(...parts(a));
    this.viewport.panes = isOverlaid ? [right] : [left, right];
    this.viewport.redraw();
  }

  /** Cuts across an axis, a share of the way through the shapes, and takes away the half that faces the camera. */
  cut(axis: number | undefined, share: number): void {
    const plane = this.uniforms.plane.value.set(0, 0, 0, 0);
    if (axis !== undefined) {
      const [low, high] = [this.box.min, this.box.max].map((corner) => corner.getComponent(axis));
      const sign = Math.sign(this.viewport.direction.getComponent(axis)) || 1;
      plane.setComponent(axis, sign).setW(-sign * (low + share * (high - low)));
    }
  }

  /** How far through the shapes along an axis the middle of a line's changes lies. */
  shareOf(line: Line, axis: number): number {
    const middle = this.viewport.local(line.min).lerp(this.viewport.local(line.max), 0.5);
    const [low, high] = [this.box.min, this.box.max].map((corner) => corner.getComponent(axis));
    return (middle.getComponent(axis) - low) / (high - low || 1);
  }

  choose(number: number): void {
    this.uniforms.chosen.value = number;
    this.viewport.redraw();
  }

  /** From a side on which the shapes hide the change least, and near enough to see it with some of its surroundings. */
  lookAt(line: Line, number: number, flies: boolean): void {
    const [{ viewport }, ray, point] = [this, new THREE.Raycaster(), this.points[number]];
    const [min, max] = [viewport.local(line.min), viewport.local(line.max)];
    ray.near = 1e-3 * viewport.whole.radius;
    const hiding = (view: THREE.Vector3) => {
      ray.set(point ?? min, view);
      const depths = this.revisions.map(({ solid }) => ray.intersectObject(solid).at(-1)?.distance ?? 0);
      return Math.min(...depths) + Math.max(...depths) / 10;
    };
    const depths = VIEWS.map(hiding);
    const radius = THREE.MathUtils.clamp(
      0.9 * min.distanceTo(max),
      0.06 * viewport.whole.radius,
      viewport.whole.radius,
    );
    viewport.look(min.lerp(max, 0.5), radius, VIEWS[depths.indexOf(Math.min(...depths))], flies);
  }
}

/** For each change, the centre of its largest piece. */
function middles(models: Model[]): Map<number, THREE.Vector3> {
  const [found, sizes, triangle] = [new Map<number, THREE.Vector3>(), new Map<number, number>(), new THREE.Triangle()];
  for (const { pieces, labels } of models) {
    for (let k = 0; 2 * k < labels.length; k++) {
      [triangle.a, triangle.b, triangle.c].forEach((corner, at) => corner.fromArray(pieces, 9 * k + 3 * at));
      const [change, size] = [labels[2 * k], triangle.getArea()];
      if (size <= (sizes.get(change) ?? -1)) continue;
      sizes.set(change, size);
      found.set(change, triangle.getMidpoint(new THREE.Vector3()));
    }
  }
  return found;
}

// The 3D view: surfaces side by side under one camera, or curves together.

import * as THREE from "three";

import { type Picture, spatial } from "./model";
import * as paint from "./paint";
import { Viewport, VIEWS } from "./viewport";

export class Stage {
  private readonly viewport: Viewport;
  private readonly scenes = [new THREE.Scene(), new THREE.Scene()];
  private readonly marks = [new THREE.Group(), new THREE.Group()];
  private readonly morph = { value: 0 };
  private readonly range = { value: 1 };
  private picture?: Picture;
  private witness: THREE.Vector3[] = [];
  private solids: THREE.Object3D[] = [];
  private hidden: THREE.Object3D[] = [];
  private creasesOfA?: THREE.Object3D;
  private curveOfA = new THREE.Group();
  private showsHidden = true;

  constructor(canvas: HTMLCanvasElement) {
    this.viewport = new Viewport(canvas);
  }

  /** Two surfaces would hide each other, so each has a pane. */
  get isSplit(): boolean {
    return this.picture?.sheets.every((sheet) => sheet.triangles) ?? true;
  }

  show(picture: Picture, colouring: paint.Colouring): void {
    const { range } = colouring;
    const { dimension, sheets, origin } = picture;
    this.scenes.forEach(paint.dispose);
    [this.picture, this.range.value, this.solids, this.hidden] = [picture, range, [], []];
    const [box, finer] = [new THREE.Box3(), Number(sheets[1].vertices.length > sheets[0].vertices.length)];
    sheets.forEach((sheet, side) => {
      const scene = this.scenes[this.isSplit ? side : 0];
      box.union(new THREE.Box3().setFromArray(spatial(sheet.vertices, dimension)));
      if (sheet.triangles) {
        const uniforms = { range: this.range, morph: side === 0 ? this.morph : { value: 0 } };
        const [solid, hidden] = paint.surface(sheet, dimension, colouring, uniforms);
        const creases = paint.creases(picture.creases[side], dimension);
        if (solid instanceof THREE.Mesh) this.solids.push(solid);
        this.hidden.push(hidden);
        if (side === 0) this.creasesOfA = creases;
        scene.add(solid, hidden, creases);
      } else {
        scene.add(side === 0 ? this.curveOfA : paint.curve(sheet, dimension, side));
        // Leashes from both curves would cross each other.
        if (side === finer || sheets[1 - side].triangles) scene.add(...paint.leashes(sheet, dimension, range));
      }
      this.scenes[side].add(this.marks[side]);
    });
    this.viewport.setExtent(origin, box);
    this.viewport.panes = this.scenes.slice(0, this.isSplit ? 2 : 1);
    this.setShowsHidden(this.showsHidden);
    this.setMorph(this.morph.value);
  }

  clear(): void {
    this.viewport.panes = [];
    this.viewport.redraw();
  }

  /** The witness's points, in the operands' own coordinates. */
  mark(points: number[][]): void {
    this.witness = points.map((point) => this.viewport.local(point));
    for (const mark of this.marks) {
      paint.dispose(mark);
      if (points.length > 0) mark.add(paint.witness(this.witness));
    }
    this.viewport.redraw();
  }

  setMorph(share: number): void {
    this.morph.value = share;
    if (this.creasesOfA) this.creasesOfA.visible = share === 0;
    paint.dispose(this.curveOfA);
    if (this.picture && !this.picture.sheets[0].triangles) {
      this.curveOfA.add(paint.curve(this.picture.sheets[0], this.picture.dimension, 0, share));
    }
    this.viewport.redraw();
  }

  setShowsHidden(shows: boolean): void {
    this.showsHidden = shows;
    for (const mesh of this.hidden) mesh.visible = shows;
    this.viewport.redraw();
  }

  lookAtWhole(): void {
    this.viewport.lookAtWhole();
  }

  /** From a side on which nothing hides the witness, if there is one, and near enough to see it with some of its surroundings. */
  lookAtWitness(): void {
    if (this.witness.length === 0) return this.lookAtWhole();
    const [[p, q], { radius }] = [this.witness, this.viewport.whole];
    const ray = new THREE.Raycaster();
    ray.near = 1e-3 * radius;
    const isClear = (view: THREE.Vector3) =>
      this.solids.every((solid, side) => {
        ray.set(this.witness[side], view);
        return ray.intersectObject(solid).length === 0;
      });
    const around = THREE.MathUtils.clamp(3 * p.distanceTo(q), 0.35 * radius, radius);
    this.viewport.look(
      p.clone().lerp(q, 0.5),
      this.solids.length > 0 ? around : 1.5 * around,
      VIEWS.find(isClear) ?? VIEWS[0],
    );
  }
}

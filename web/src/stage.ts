// The 3D view: surfaces side by side under one camera, or curves together.

import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

import { type Picture, spatial } from "./model";
import * as paint from "./paint";

/** Where the camera may look from, the most familiar first. */
const VIEWS = [1, -1].flatMap((z) =>
  [
    [0.6, -1],
    [-0.6, -1],
    [0.6, 1],
    [-0.6, 1],
  ].map(([x, y]) => new THREE.Vector3(x, y, 0.8 * z).normalize()),
);

export class Stage {
  private readonly renderer: THREE.WebGLRenderer;
  private readonly camera = new THREE.PerspectiveCamera(24);
  private readonly controls: OrbitControls;
  private readonly scenes = [new THREE.Scene(), new THREE.Scene()];
  private readonly marks = [new THREE.Group(), new THREE.Group()];
  private readonly morph = { value: 0 };
  private readonly range = { value: 1 };
  private readonly whole = new THREE.Sphere();
  private picture?: Picture;
  private witness: THREE.Vector3[] = [];
  private solids: THREE.Mesh[] = [];
  private hidden: THREE.Mesh[] = [];
  private creasesOfA?: THREE.Object3D;
  private curveOfA = new THREE.Group();
  private showsHidden = true;
  private frame = 0;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.renderer = new THREE.WebGLRenderer({ canvas, antialias: true, preserveDrawingBuffer: true });
    this.renderer.setClearColor("white");
    this.renderer.setScissorTest(true);
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener("change", () => this.redraw());
    new ResizeObserver(() => this.redraw()).observe(canvas);
  }

  /** Two surfaces would hide each other, so each has a pane. */
  get isSplit(): boolean {
    return this.picture?.sheets.every((sheet) => sheet.triangles) ?? true;
  }

  show(picture: Picture, range: number, euclidean: boolean): void {
    const { dimension, sheets, origin } = picture;
    const shift = new THREE.Vector3(...[0, 1, 2].map((k) => (this.picture?.origin[k] ?? 0) - (origin[k] ?? 0)));
    this.camera.position.add(shift);
    this.controls.target.add(shift);
    this.scenes.forEach(paint.dispose);
    [this.picture, this.range.value, this.solids, this.hidden] = [picture, range, [], []];
    const [box, finer] = [new THREE.Box3(), Number(sheets[1].vertices.length > sheets[0].vertices.length)];
    sheets.forEach((sheet, side) => {
      const scene = this.scenes[this.isSplit ? side : 0];
      box.union(new THREE.Box3().setFromArray(spatial(sheet.vertices, dimension)));
      if (sheet.triangles) {
        const uniforms = { range: this.range, morph: side === 0 ? this.morph : { value: 0 } };
        const [solid, hidden] = paint.surface(sheet, dimension, euclidean, uniforms);
        const creases = paint.creases(picture.creases[side], dimension);
        this.solids.push(solid);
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
    box.getBoundingSphere(this.whole).radius ||= 1;
    const isFlat = box.max.z === box.min.z;
    this.controls.enableRotate = !isFlat;
    this.controls.mouseButtons.LEFT = isFlat ? THREE.MOUSE.PAN : THREE.MOUSE.ROTATE;
    this.setMorph(this.morph.value);
  }

  /** The witness's points, in the operands' own coordinates. */
  mark(points: number[][]): void {
    const origin = this.picture?.origin ?? [];
    this.witness = points.map(
      (point) => new THREE.Vector3(...[0, 1, 2].map((k) => (point[k] ?? 0) - (origin[k] ?? 0))),
    );
    for (const mark of this.marks) {
      paint.dispose(mark);
      if (points.length > 0) mark.add(paint.witness(this.witness));
    }
    this.redraw();
  }

  setMorph(share: number): void {
    this.morph.value = share;
    if (this.creasesOfA) this.creasesOfA.visible = share === 0;
    paint.dispose(this.curveOfA);
    if (this.picture && !this.picture.sheets[0].triangles) {
      this.curveOfA.add(paint.curve(this.picture.sheets[0], this.picture.dimension, 0, share));
    }
    this.redraw();
  }

  setShowsHidden(shows: boolean): void {
    this.showsHidden = shows;
    this.redraw();
  }

  lookAtWhole(): void {
    this.look(this.whole.center, this.whole.radius, VIEWS[0]);
  }

  /** From a side on which nothing hides the witness, if there is one, and near enough to see it with some of its surroundings. */
  lookAtWitness(): void {
    if (this.witness.length === 0) return this.lookAtWhole();
    const [[p, q], { radius }] = [this.witness, this.whole];
    const ray = new THREE.Raycaster();
    ray.near = 1e-3 * radius;
    const isClear = (view: THREE.Vector3) =>
      this.solids.every((solid, side) => {
        ray.set(this.witness[side], view);
        return ray.intersectObject(solid).length === 0;
      });
    const around = THREE.MathUtils.clamp(3 * p.distanceTo(q), 0.35 * radius, radius);
    this.look(p.clone().lerp(q, 0.5), this.solids.length > 0 ? around : 1.5 * around, VIEWS.find(isClear) ?? VIEWS[0]);
  }

  private look(target: THREE.Vector3, radius: number, view: THREE.Vector3): void {
    const narrowest = Math.min(1, this.paneWidth() / this.canvas.clientHeight) || 1;
    const distance = radius / (Math.tan(THREE.MathUtils.degToRad(this.camera.fov / 2)) * narrowest);
    // Straight down would leave open which way is up.
    const from = this.controls.enableRotate ? view : new THREE.Vector3(0, -1e-4, 1);
    this.camera.position.copy(target).addScaledVector(from, distance);
    this.controls.target.copy(target);
    this.controls.update();
    this.redraw();
  }

  private paneWidth(): number {
    return this.canvas.clientWidth / (this.isSplit ? 2 : 1);
  }

  private redraw(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    const { camera, canvas, renderer, whole } = this;
    const [width, height] = [this.paneWidth(), canvas.clientHeight];
    if (!this.picture || width === 0 || height === 0) return;
    const size = renderer.getSize(new THREE.Vector2());
    if (size.x !== canvas.clientWidth || size.y !== height) {
      renderer.setDrawingBufferSize(canvas.clientWidth, height, Math.min(2, devicePixelRatio));
    }
    const depth = whole.center.clone().sub(camera.position).dot(camera.getWorldDirection(new THREE.Vector3()));
    camera.far = Math.max(depth, 0) + 1.5 * whole.radius;
    camera.near = Math.max(depth - 1.5 * whole.radius, 1e-4 * camera.far);
    camera.aspect = width / height;
    camera.updateProjectionMatrix();
    for (const mesh of this.hidden) mesh.visible = this.showsHidden;
    this.scenes.slice(0, this.isSplit ? 2 : 1).forEach((scene, pane) => {
      renderer.setViewport(pane * width, 0, width, height);
      renderer.setScissor(pane * width, 0, width, height);
      renderer.render(scene, camera);
    });
  }
}

// A canvas with one camera that the user can turn, and one or two scenes side by side under it.

import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

/** Where the camera may look from, the most familiar first. */
export const VIEWS = [1, -1].flatMap((z) =>
  [
    [0.6, -1],
    [-0.6, -1],
    [0.6, 1],
    [-0.6, 1],
  ].map(([x, y]) => new THREE.Vector3(x, y, 0.8 * z).normalize()),
);

const FLIGHT_MILLISECONDS = 450;

export class Viewport {
  /** The scenes that are drawn, from left to right. */
  panes: THREE.Scene[] = [];
  /** Holds all that is drawn. */
  readonly whole = new THREE.Sphere();
  /** Is called after each frame. */
  onDraw?: () => void;
  private readonly renderer: THREE.WebGLRenderer;
  private readonly camera = new THREE.PerspectiveCamera(24);
  private readonly controls: OrbitControls;
  private origin: number[] = [];
  private frame = 0;
  private flight?: (now: number) => void;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.renderer = new THREE.WebGLRenderer({ canvas, antialias: true, preserveDrawingBuffer: true });
    this.renderer.setClearColor("white");
    this.renderer.setScissorTest(true);
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener("change", () => this.redraw());
    this.controls.addEventListener("start", () => (this.flight = undefined));
    new ResizeObserver(() => this.redraw()).observe(canvas);
  }

  /** Takes new shapes, which lie in `box` as seen from `origin`. The camera stays where it is in their coordinates. */
  setExtent(origin: number[], box: THREE.Box3): void {
    const shift = this.local(this.origin).sub(this.local(origin));
    this.camera.position.add(shift);
    this.controls.target.add(shift);
    this.origin = origin;
    box.getBoundingSphere(this.whole).radius ||= 1;
    const isFlat = box.max.z === box.min.z;
    this.controls.enableRotate = !isFlat;
    this.controls.mouseButtons.LEFT = isFlat ? THREE.MOUSE.PAN : THREE.MOUSE.ROTATE;
  }

  /** A point in the shapes' own coordinates, as seen from the origin. */
  local(point: number[]): THREE.Vector3 {
    return new THREE.Vector3(...[0, 1, 2].map((k) => (point[k] ?? 0) - (this.origin[k] ?? 0)));
  }

  /** Where a point is in a pane, in the canvas's pixels, unless it is out of sight. */
  place(point: THREE.Vector3, pane: number): [number, number] | undefined {
    const { x, y, z } = point.clone().project(this.camera);
    if (Math.max(Math.abs(x), Math.abs(y), z) > 1) return undefined;
    return [(pane + (x + 1) / 2) * this.paneWidth(), ((1 - y) / 2) * this.canvas.clientHeight];
  }

  /** From the camera's target to the camera. */
  get direction(): THREE.Vector3 {
    return this.camera.position.clone().sub(this.controls.target).normalize();
  }

  lookAtWhole(flies = false): void {
    this.look(this.whole.center, this.whole.radius, VIEWS[0], flies);
  }

  look(target: THREE.Vector3, radius: number, view: THREE.Vector3, flies = false): void {
    const narrowest = Math.min(1, this.paneWidth() / this.canvas.clientHeight) || 1;
    const distance = radius / (Math.tan(THREE.MathUtils.degToRad(this.camera.fov / 2)) * narrowest);
    // Straight down would leave open which way is up.
    const from = this.controls.enableRotate ? view : new THREE.Vector3(0, -1e-4, 1);
    const [began, start, before] = [performance.now(), this.controls.target.clone(), this.direction];
    const [far, turn] = [
      this.camera.position.distanceTo(start),
      new THREE.Quaternion().setFromUnitVectors(before, from),
    ];
    const move = (share: number) => {
      const direction = share < 1 ? before.clone().applyQuaternion(new THREE.Quaternion().slerp(turn, share)) : from;
      this.controls.target.lerpVectors(start, target, share);
      this.camera.position.copy(this.controls.target).addScaledVector(direction, far + share * (distance - far));
      this.controls.update();
      this.redraw();
    };
    this.flight = undefined;
    if (!flies || matchMedia("(prefers-reduced-motion: reduce)").matches) return move(1);
    this.flight = (now) => {
      if (now >= began + FLIGHT_MILLISECONDS) this.flight = undefined;
      move(THREE.MathUtils.smoothstep(now, began, began + FLIGHT_MILLISECONDS));
    };
    this.redraw();
  }

  redraw(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.draw());
  }

  private paneWidth(): number {
    return this.canvas.clientWidth / Math.max(1, this.panes.length);
  }

  private draw(): void {
    this.flight?.(performance.now());
    const { camera, canvas, renderer, whole } = this;
    const [width, height] = [this.paneWidth(), canvas.clientHeight];
    if (width === 0 || height === 0) return;
    const size = renderer.getSize(new THREE.Vector2());
    if (size.x !== canvas.clientWidth || size.y !== height) {
      renderer.setDrawingBufferSize(canvas.clientWidth, height, Math.min(2, devicePixelRatio));
    }
    const depth = whole.center.clone().sub(camera.position).dot(camera.getWorldDirection(new THREE.Vector3()));
    camera.far = Math.max(depth, 0) + 1.5 * whole.radius;
    camera.near = Math.max(depth - 1.5 * whole.radius, 1e-4 * camera.far);
    camera.aspect = width / height;
    camera.updateProjectionMatrix();
    this.panes.forEach((scene, pane) => {
      renderer.setViewport(pane * width, 0, width, height);
      renderer.setScissor(pane * width, 0, width, height);
      renderer.render(scene, camera);
    });
    this.onDraw?.();
  }
}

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
/** A pointer that travels farther than this many pixels drags. */
const CLICK_PIXELS = 4;

export class Viewport {
  /** The scenes that are drawn, from left to right. */
  panes: THREE.Scene[] = [];
  /** Holds all that is drawn. */
  readonly whole = new THREE.Sphere();
  /** Is called before each frame, once the camera is in place. */
  beforeDraw?: () => void;
  /** Is called when the user has moved the camera, */
  onMoved?: () => void;
  /** and for a click that has not. */
  onClick?: (event: MouseEvent) => void;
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
    let [pressed, before] = [new THREE.Vector2(), ""];
    this.controls.addEventListener("start", () => ([this.flight, before] = [undefined, this.pose]));
    this.controls.addEventListener("end", () => this.pose !== before && this.onMoved?.());
    canvas.addEventListener("pointerdown", ({ x, y }) => (pressed = new THREE.Vector2(x, y)));
    canvas.addEventListener("click", (event) => pressed.distanceTo(event) <= CLICK_PIXELS && this.onClick?.(event));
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

  get paneSize(): [number, number] {
    return [this.canvas.clientWidth / Math.max(1, this.panes.length), this.canvas.clientHeight];
  }

  /** Where a point is in each pane, in pixels, unless it is behind the camera. */
  project(point: THREE.Vector3): THREE.Vector2 | undefined {
    const [{ x, y }, [width, height]] = [point.clone().project(this.camera), this.paneSize];
    const isBehind = point.clone().sub(this.camera.position).dot(this.direction) >= 0;
    return isBehind ? undefined : new THREE.Vector2(((x + 1) / 2) * width, ((1 - y) / 2) * height);
  }

  /** The pane under the pointer, and the line of sight through it. */
  rayAt({ offsetX, offsetY }: MouseEvent): { pane: number; ray: THREE.Ray } {
    const [caster, [width, height]] = [new THREE.Raycaster(), this.paneSize];
    const place = new THREE.Vector2(2 * ((offsetX / width) % 1) - 1, 1 - (2 * offsetY) / height);
    caster.setFromCamera(place, this.camera);
    return { pane: Math.min(Math.floor(offsetX / width), this.panes.length - 1), ray: caster.ray };
  }

  /** The camera's place and its target, in the shapes' own coordinates, as six numbers with commas. */
  get pose(): string {
    const distance = this.camera.position.distanceTo(this.controls.target);
    const decimals = THREE.MathUtils.clamp(Math.ceil(5 - Math.log10(distance)), 0, 100);
    const numbers = [this.camera.position, this.controls.target].flatMap((point) => point.toArray());
    return numbers.map((x, k) => Number((x + (this.origin[k % 3] ?? 0)).toFixed(decimals))).join();
  }

  /** Says whether the text is a pose. */
  takePose(pose: string): boolean {
    const numbers = pose.split(",").map(Number);
    const [eye, target] = [this.local(numbers), this.local(numbers.slice(3))];
    if (numbers.length !== 6 || !numbers.every(Number.isFinite) || eye.equals(target)) return false;
    this.flight = undefined;
    this.camera.position.copy(eye);
    this.controls.target.copy(target);
    this.controls.update();
    return true;
  }

  /** From the camera's target to the camera. */
  get direction(): THREE.Vector3 {
    return this.camera.position.clone().sub(this.controls.target).normalize();
  }

  lookAtWhole(flies = false): void {
    this.look(this.whole.center, this.whole.radius, VIEWS[0], flies);
  }

  look(target: THREE.Vector3, radius: number, view: THREE.Vector3, flies = false): void {
    const narrowest = Math.min(1, this.paneSize[0] / this.paneSize[1]) || 1;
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

  private draw(): void {
    this.flight?.(performance.now());
    const { camera, canvas, renderer, whole } = this;
    const [width, height] = this.paneSize;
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
    camera.updateMatrixWorld();
    this.beforeDraw?.();
    (this.panes.length > 0 ? this.panes : [new THREE.Scene()]).forEach((scene, pane) => {
      renderer.setViewport(pane * width, 0, width, height);
      renderer.setScissor(pane * width, 0, width, height);
      renderer.render(scene, camera);
    });
  }
}

// The 3D view of an assembly, with each part in the colour of its status.

import * as THREE from "three";

import { bytesOf, type Packed } from "../packed";
import { dispose } from "../paint";
import type { Viewport } from "../viewport";
import type { Callout } from "./callouts";
import type { Assembly, PlacedPart } from "./model";
import { material, type Role, tintOf } from "./paint";
import { Stage } from "./stage";

/** So many lines have their number on the parts, and so many parts of the chosen one their arrow. */
const [MOST_PINS, MOST_ARROWS] = [12, 40];

interface Instance {
  solid: THREE.BufferGeometry;
  creases: THREE.BufferGeometry;
  matrix: THREE.Matrix4;
  box: THREE.Box3;
  centre: THREE.Vector3;
}

export class AssemblyStage extends Stage {
  /** The places of the parts that the user has hidden. */
  hidden = new Set<number>();
  /** For each part, its instance in each revision. */
  private readonly instances: (Instance | undefined)[][];
  private readonly materials = new Map<string, THREE.Material>();
  private chosen?: number;

  constructor(
    viewport: Viewport,
    private readonly assembly: Assembly,
    arrays: string[],
  ) {
    super(viewport);
    const points = (packed: Packed) =>
      new THREE.BufferGeometry().setAttribute(
        "position",
        new THREE.BufferAttribute(new Float32Array(bytesOf(packed, arrays)), 3),
      );
    const shapes = assembly.shapes.map(({ vertices, triangles, lines }) => {
      const solid = points(vertices).setIndex(
        new THREE.BufferAttribute(new Uint32Array(bytesOf(triangles, arrays)), 1),
      );
      solid.computeBoundingBox();
      return { solid, creases: points(lines) };
    });
    const instance = ({ shape, transform }: PlacedPart): Instance => {
      const matrix = new THREE.Matrix4().fromArray([...transform.flat(), 0, 0, 0, 1]).transpose();
      const box = new THREE.Box3().copy(shapes[shape].solid.boundingBox ?? this.box).applyMatrix4(matrix);
      this.box.union(box);
      return { ...shapes[shape], matrix, box, centre: box.getCenter(new THREE.Vector3()) };
    };
    this.instances = assembly.parts.map(({ a, b }) => [a, b].map((it) => it && instance(it)));
    if (this.box.isEmpty()) this.box.expandByPoint(new THREE.Vector3());
    viewport.setExtent(assembly.origin, this.box);
  }

  dispose(): void {
    this.viewport.panes.forEach(dispose);
  }

  /** Holds the parts of the chosen line, or else all that are not hidden. */
  get focus(): THREE.Box3 {
    const parts = this.chosenParts() ?? [...this.instances.keys()].filter((part) => !this.hidden.has(part));
    const instances = parts.flatMap((part) => this.instances[part]);
    return instances.reduce((box, it) => (it ? box.union(it.box) : box), new THREE.Box3());
  }

  choose(line: number | undefined): void {
    this.chosen = line;
  }

  /** All parts but the chosen ones fade. Overlaid, those of A that have moved or gone are hatched. */
  arrange(isOverlaid: boolean, showsHidden: boolean): void {
    const [scenes, chosen] = [[new THREE.Scene(), new THREE.Scene()], new Set(this.chosenParts())];
    this.assembly.parts.forEach(({ status }, part) => {
      const isMarked = status !== "same" && (chosen.size === 0 || chosen.has(part));
      const isFaded = chosen.size > 0 && !chosen.has(part);
      this.instances[part].forEach((instance, side) => {
        if (!instance || (this.hidden.has(part) && !chosen.has(part))) return;
        const isGhost = isOverlaid && side === 0;
        if (isGhost && (!isMarked || status === "changed")) return;
        const [front, behind]: Role[] = isGhost ? ["GHOST", "HIDDEN_GHOST"] : ["PIECE", "HIDDEN"];
        const faces: Role[] = isMarked ? [front, ...(showsHidden ? [behind] : [])] : [isFaded ? "FADED" : "SHAPE"];
        const objects = [
          ...faces.map((role) => new THREE.Mesh(instance.solid, this.material(role, status))),
          new THREE.LineSegments(instance.creases, this.material(isFaded ? "FADED_CREASE" : "CREASE", status)),
        ];
        for (const object of objects) {
          Object.assign(object, { matrix: instance.matrix, matrixAutoUpdate: false, userData: { part } });
          scenes[isOverlaid ? 0 : side].add(object);
        }
      });
    });
    this.viewport.panes = scenes.slice(0, isOverlaid ? 1 : 2);
  }

  /** The place of the part under the pointer. */
  partAt(event: MouseEvent): number | undefined {
    const [{ pane, ray }, plane] = [this.viewport.rayAt(event), this.plane()];
    const solids = this.viewport.panes[pane].children.filter((it) => it instanceof THREE.Mesh);
    const hits = new THREE.Raycaster(ray.origin, ray.direction).intersectObjects(solids);
    return hits.find(({ point }) => !plane || plane.distanceToPoint(point) <= 0)?.object.userData.part as
      number | undefined;
  }

  callouts(): Callout[] {
    const { lines } = this.assembly.words;
    const at = (part: number, line: number, hasTag: boolean) =>
      this.viewport.panes.flatMap((_, pane): Callout[] => {
        const [a, b] = this.instances[part];
        const point = ((pane === 0 && this.viewport.panes.length > 1 ? a : b) ?? a ?? b)?.centre;
        const ends =
          a && b && this.assembly.parts[part].status === "moved" ? [a, b].map((it) => it.centre.toArray()) : [];
        const annotations = ends.length > 0 ? [{ style: "arrow" as const, ends, text: "", faces: [] }] : [];
        return this.hidden.has(part) ? [] : [{ pane, point, line, hasTag, annotations }];
      });
    const { chosen } = this;
    if (chosen === undefined) return lines.slice(0, MOST_PINS).flatMap(({ parts }, line) => at(parts[0], line, true));
    return lines[chosen].parts.slice(0, MOST_ARROWS).flatMap((part, k) => at(part, chosen, k === 0));
  }

  private chosenParts(): number[] | undefined {
    return this.assembly.words.lines[this.chosen ?? -1]?.parts;
  }

  private material(role: Role, status: string): THREE.Material {
    const key = `${role} ${status}`;
    const found = this.materials.get(key) ?? material(role, this.uniforms, tintOf(status));
    this.materials.set(key, found);
    return found;
  }
}

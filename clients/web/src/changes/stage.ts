// What the 3D views of a part's changes and of an assembly have in common.

import * as THREE from "three";

import type { Viewport } from "../viewport";
import type { Callout } from "./callouts";
import type { Uniforms } from "./paint";
import { planeOf, type Section } from "./solid";

export abstract class Stage {
  /** Holds both revisions. */
  readonly box = new THREE.Box3();
  section?: Section;
  protected readonly uniforms: Uniforms = { plane: { value: new THREE.Vector4(0, 0, 0, 0) } };

  constructor(protected readonly viewport: Viewport) {}

  /** Fills the viewport's panes. */
  abstract arrange(isOverlaid: boolean, showsHidden: boolean): void;
  abstract callouts(): Callout[];
  abstract dispose(): void;

  /** Keeps the section open towards the camera. */
  turnSection(): void {
    const { normal, constant } = this.plane() ?? new THREE.Plane(new THREE.Vector3(), 0);
    this.uniforms.plane.value.set(normal.x, normal.y, normal.z, constant);
  }

  protected plane(): THREE.Plane | undefined {
    return this.section && planeOf(this.section, this.viewport.direction);
  }
}

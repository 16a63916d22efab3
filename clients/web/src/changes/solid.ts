// What a ray meets of one revision.

import * as THREE from "three";
import { MeshBVH } from "three-mesh-bvh";

import type { Model } from "./model";

/** A cut across an axis. The half that faces the viewer is taken away. */
export interface Section {
  axis: number;
  level: number;
}

/** What is on the positive side is cut away. `view` points to the viewer. */
export function planeOf({ axis, level }: Section, view: THREE.Vector3): THREE.Plane {
  const sign = Math.sign(view.getComponent(axis)) || 1;
  return new THREE.Plane(new THREE.Vector3().setComponent(axis, sign), -sign * level);
}

export class Solid {
  private tree?: MeshBVH;

  constructor(
    readonly model: Model,
    private readonly geometry: THREE.BufferGeometry,
  ) {}

  /** The first triangle on the ray, beyond `near`, that the plane does not cut away. */
  hit(ray: THREE.Ray, near: number, plane?: THREE.Plane): THREE.Intersection | undefined {
    if (this.model.triangles.length === 0) return undefined;
    // An indirect tree leaves the triangles in their order, by which the faces name them.
    this.tree ??= new MeshBVH(this.geometry, { indirect: true });
    const crossing = (plane && ray.distanceToPlane(plane)) ?? Infinity;
    const [from, to] = plane && plane.distanceToPoint(ray.origin) > 0 ? [crossing, Infinity] : [0, crossing];
    return this.tree.raycastFirst(ray, THREE.DoubleSide, Math.max(near, from), to) ?? undefined;
  }
}

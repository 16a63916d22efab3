// The objects of a scene of changes: a plain shape, and its changed pieces in two colours.

import * as THREE from "three";

import type { Model } from "./model";

/** These are after Okabe and Ito, and differ under every kind of colour vision. The PNG pictures have the same. */
export const COLOURS = {
  added: [0, 114, 178],
  removed: [230, 108, 0],
  moved: [0, 158, 115],
  changed: [190, 90, 160],
  undecided: [225, 200, 50],
};

/** The colour of a whole part. */
export function tintOf(status: string): number[] {
  return COLOURS[status as keyof typeof COLOURS] ?? COLOURS.undecided;
}

export interface Uniforms {
  /** What is on the positive side of this plane is cut away. All 0 for no section. */
  plane: THREE.IUniform<THREE.Vector4>;
}

/** How an object is drawn. A ghost is a changed face of A, hatched, over B. */
export type Role =
  "SHAPE" | "CREASE" | "PIECE" | "HIDDEN" | "GHOST" | "HIDDEN_GHOST" | "PICKED" | "FADED" | "FADED_CREASE";

const VERTEX = `
  // 1 for a piece that stands back, and 1 for added material.
  attribute vec2 label;
  varying vec2 vLabel;
  varying vec3 vPlace;
  varying vec3 vSeen;
  void main() {
    vec4 seen = modelViewMatrix * vec4(position, 1.0);
    vLabel = label;
    vPlace = (modelMatrix * vec4(position, 1.0)).xyz;
    vSeen = seen.xyz;
    gl_Position = projectionMatrix * seen;
    gl_PointSize = 3.0;
  }`;

const FRAGMENT = `
  uniform vec4 plane;
  varying vec2 vLabel;
  varying vec3 vPlace;
  varying vec3 vSeen;
  const vec3 GREY = vec3(0.87, 0.88, 0.9);
  const vec3 CUT = vec3(0.59, 0.61, 0.65);
  void main() {
    vec3 normal = cross(normalize(dFdx(vSeen)), normalize(dFdy(vSeen)));
    if (dot(plane, vec4(vPlace, 1.0)) > 0.0) discard;
    normal = length(normal) > 1e-3 ? normalize(normal) : vec3(0.0, 0.0, 1.0);
    normal *= normal.z < 0.0 ? -1.0 : 1.0;
    float light = 0.66 + 0.14 * normal.z + 0.26 * max(dot(normal, vec3(-0.35, 0.7, 0.62)), 0.0);
    vec3 tint = (vLabel.y > 0.5 ? ADDED : REMOVED) / 255.0;
    tint = mix(tint, GREY, 0.65 * vLabel.x);
    // Through a section one sees the backs of faces, and those stand for the cut material.
    bool isCut = !gl_FrontFacing && plane != vec4(0.0);
    bool isStripe = mod(gl_FragCoord.x + gl_FragCoord.y, 7.0 * PIXEL) < 2.0 * PIXEL;
    #if defined(SHAPE)
      gl_FragColor = vec4(isCut ? CUT : GREY * light, 1.0);
    #elif defined(CREASE)
      gl_FragColor = vec4(0.18, 0.2, 0.25, 0.7);
    #elif defined(FADED)
      gl_FragColor = vec4(0.6 * GREY * light, gl_FrontFacing ? 0.06 : 0.0);
    #elif defined(FADED_CREASE)
      gl_FragColor = vec4(0.18, 0.2, 0.25, 0.13);
    #elif defined(PIECE)
      gl_FragColor = vec4(isCut ? mix(CUT, tint, 0.2) : tint * light, 1.0);
    #elif defined(HIDDEN)
      gl_FragColor = vec4(tint * light, 0.2 * (1.0 - vLabel.x));
    #elif defined(GHOST)
      gl_FragColor = vec4(0.55 * tint * light, isStripe ? 1.0 - 0.7 * vLabel.x : 0.0);
    #elif defined(HIDDEN_GHOST)
      gl_FragColor = vec4(0.7 * tint * light, isStripe ? 0.45 * (1.0 - vLabel.x) : 0.0);
    #else
      gl_FragColor = vec4(0.0, 0.62, 0.45, isCut ? 0.0 : 0.6);
    #endif
  }`;

/** With a `tint`, added and removed material both have that colour. */
export function material(role: Role, uniforms: Uniforms, tint?: number[]): THREE.ShaderMaterial {
  // Pieces lie on the shape, and creases on both.
  const offset = {
    SHAPE: 2,
    CREASE: 0,
    PIECE: 1,
    HIDDEN: 1,
    GHOST: 1,
    HIDDEN_GHOST: 1,
    PICKED: 0.5,
    FADED: 2,
    FADED_CREASE: 0,
  }[role];
  const isOpaque = role === "SHAPE" || role === "PIECE";
  return new THREE.ShaderMaterial({
    vertexShader: VERTEX,
    fragmentShader: FRAGMENT,
    defines: {
      [role]: "",
      ADDED: `vec3(${(tint ?? COLOURS.added).join()})`,
      REMOVED: `vec3(${(tint ?? COLOURS.removed).join()})`,
      PIXEL: Math.min(2, devicePixelRatio).toFixed(2),
    },
    uniforms: { ...uniforms },
    side: THREE.DoubleSide,
    forceSinglePass: true,
    polygonOffset: true,
    polygonOffsetFactor: offset,
    polygonOffsetUnits: 4 * offset,
    transparent: !isOpaque,
    depthWrite: isOpaque,
    depthFunc: role.startsWith("HIDDEN") ? THREE.GreaterDepth : THREE.LessEqualDepth,
  });
}

function geometry(points: Float32Array): THREE.BufferGeometry {
  return new THREE.BufferGeometry().setAttribute("position", new THREE.BufferAttribute(points, 3));
}

/** The objects for one revision. */
export type Objects = {
  solid: THREE.Mesh;
  creases: THREE.Object3D;
  pieces: THREE.Mesh | THREE.LineSegments | THREE.Points;
  /** The pieces where something hides them. */
  hidden: THREE.Object3D;
  ghost: THREE.Object3D;
  hiddenGhost: THREE.Object3D;
};

export function objects(model: Model, uniforms: Uniforms): Objects {
  const [isSurface, { lines }] = [model.triangles.length > 0, model];
  const isCloud = !isSurface && lines.every((x, k) => k % 6 >= 3 || x === lines[k + 3]);
  const labels = new Float32Array(6 * model.added.length).map((_, k) => (k % 2) * model.added[Math.floor(k / 6)]);
  const changed = geometry(model.pieces).setAttribute("label", new THREE.BufferAttribute(labels, 2));
  // A stretch of a curve is the first two corners of its triangle.
  if (!isSurface) changed.setIndex(Array.from({ length: 2 * model.added.length }, (_, k) => k + (k >> 1)));
  const thin = (points: THREE.BufferGeometry, paint: THREE.Material) =>
    isCloud ? new THREE.Points(points, paint) : new THREE.LineSegments(points, paint);
  const pieces = (role: Role) =>
    isSurface ? new THREE.Mesh(changed, material(role, uniforms)) : thin(changed, material(role, uniforms));
  const shape = geometry(model.vertices).setIndex(new THREE.BufferAttribute(model.triangles, 1));
  const all = {
    solid: new THREE.Mesh(shape, material("SHAPE", uniforms)),
    creases: thin(geometry(lines), material("CREASE", uniforms)),
    pieces: pieces("PIECE"),
    hidden: pieces("HIDDEN"),
    ghost: pieces("GHOST"),
    hiddenGhost: pieces("HIDDEN_GHOST"),
  };
  // Without a surface the pieces lie on the lines, and must be drawn after them.
  if (!isSurface) Object.assign(all.pieces.material, { transparent: true, depthTest: false });
  Object.values(all).forEach((object, renderOrder) => Object.assign(object, { frustumCulled: false, renderOrder }));
  return all;
}

/** Lets all pieces but these stand back. Without any, none does. */
export function emphasise({ pieces }: Objects, chosen?: number[]): void {
  const labels = pieces.geometry.getAttribute("label");
  for (let corner = 0; corner < labels.count; corner++) labels.setX(corner, chosen ? 1 : 0);
  for (const piece of chosen ?? []) [0, 1, 2].forEach((k) => labels.setX(3 * piece + k, 0));
  labels.needsUpdate = true;
}

/** Faces that the user has clicked, three corners a triangle. */
export function highlight(corners: THREE.Vector3[], uniforms: Uniforms): THREE.Mesh {
  const mesh = new THREE.Mesh(new THREE.BufferGeometry().setFromPoints(corners), material("PICKED", uniforms));
  return Object.assign(mesh, { renderOrder: 9 });
}

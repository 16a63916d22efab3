// The objects of a scene of changes: a plain shape, and its changed pieces in two colours.

import * as THREE from "three";

import type { Model } from "./model";

/** Blue and vermilion differ under every kind of colour vision. The PNG pictures have the same. */
export const COLOURS = { added: [0, 114, 178], removed: [230, 108, 0] };

export interface Uniforms {
  /** What is on the positive side of this plane is cut away. All 0 for no section. */
  plane: THREE.IUniform<THREE.Vector4>;
  /** The line whose pieces stand out, or -1. */
  chosen: THREE.IUniform<number>;
}

/** How an object is drawn. A ghost is material that is gone, over the revision that lacks it. */
type Role = "SHAPE" | "CREASE" | "PIECE" | "HIDDEN" | "GHOST";

const VERTEX = `
  attribute vec2 label;
  varying vec2 vLabel;
  varying vec3 vPlace;
  varying vec3 vSeen;
  void main() {
    vec4 seen = modelViewMatrix * vec4(position, 1.0);
    vLabel = label;
    vPlace = position;
    vSeen = seen.xyz;
    gl_Position = projectionMatrix * seen;
    gl_PointSize = 3.0;
  }`;

const FRAGMENT = `
  uniform vec4 plane;
  uniform float chosen;
  varying vec2 vLabel;
  varying vec3 vPlace;
  varying vec3 vSeen;
  const vec3 GREY = vec3(0.87, 0.88, 0.9);
  void main() {
    vec3 normal = cross(normalize(dFdx(vSeen)), normalize(dFdy(vSeen)));
    if (dot(plane, vec4(vPlace, 1.0)) > 0.0) discard;
    normal = length(normal) > 1e-3 ? normalize(normal) : vec3(0.0, 0.0, 1.0);
    normal *= normal.z < 0.0 ? -1.0 : 1.0;
    float light = 0.66 + 0.14 * normal.z + 0.26 * max(dot(normal, vec3(-0.35, 0.7, 0.62)), 0.0);
    vec3 tint = (vLabel.y > 0.5 ? vec3(${COLOURS.added.join()}) : vec3(${COLOURS.removed.join()})) / 255.0;
    if (chosen >= 0.0 && abs(vLabel.x - chosen) > 0.5) tint = mix(tint, GREY, 0.6);
    #if defined(SHAPE)
      // Through a section one sees the backs of faces, and those stand for the cut material.
      gl_FragColor = vec4(!gl_FrontFacing && plane != vec4(0.0) ? vec3(0.59, 0.61, 0.65) : GREY * light, 1.0);
    #elif defined(CREASE)
      gl_FragColor = vec4(0.18, 0.2, 0.25, 0.7);
    #elif defined(PIECE)
      gl_FragColor = vec4(tint * light, 1.0);
    #elif defined(HIDDEN)
      gl_FragColor = vec4(tint * light, 0.2);
    #else
      if (vLabel.y > 0.5) discard;
      gl_FragColor = vec4(tint * light, 0.55);
    #endif
  }`;

function material(role: Role, uniforms: Uniforms): THREE.ShaderMaterial {
  // Pieces lie on the shape, and creases on both.
  const offset = { SHAPE: 2, CREASE: 0, PIECE: 1, HIDDEN: 1, GHOST: 1 }[role];
  const isOpaque = role === "SHAPE" || role === "PIECE";
  return new THREE.ShaderMaterial({
    vertexShader: VERTEX,
    fragmentShader: FRAGMENT,
    defines: { [role]: "" },
    uniforms: { ...uniforms },
    side: THREE.DoubleSide,
    forceSinglePass: true,
    polygonOffset: true,
    polygonOffsetFactor: offset,
    polygonOffsetUnits: 4 * offset,
    transparent: !isOpaque,
    depthWrite: isOpaque,
    depthFunc: role === "HIDDEN" ? THREE.GreaterDepth : THREE.LessEqualDepth,
  });
}

function geometry(points: Float32Array): THREE.BufferGeometry {
  return new THREE.BufferGeometry().setAttribute("position", new THREE.BufferAttribute(points, 3));
}

/** The objects for one revision. */
export interface Objects {
  solid: THREE.Mesh;
  creases: THREE.Object3D;
  pieces: THREE.Object3D;
  /** The pieces where something hides them. */
  hidden: THREE.Object3D;
  ghost: THREE.Object3D;
}

/** `lineOf` gives the line that tells each change. */
export function objects(model: Model, lineOf: number[], uniforms: Uniforms): Objects {
  const [isSurface, { lines }] = [model.triangles.length > 0, model];
  const isCloud = !isSurface && lines.every((x, k) => k % 6 >= 3 || x === lines[k + 3]);
  const labels = new Float32Array(3 * model.labels.length).map((_, k) => {
    const label = model.labels[2 * Math.floor(k / 6) + (k % 2)];
    return k % 2 === 0 ? lineOf[label] : label;
  });
  const changed = geometry(model.pieces).setAttribute("label", new THREE.BufferAttribute(labels, 2));
  // A stretch of a curve is the first two corners of its triangle.
  if (!isSurface) changed.setIndex(Array.from({ length: model.labels.length }, (_, k) => k + (k >> 1)));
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
  };
  // Without a surface the pieces lie on the lines, and must be drawn after them.
  if (!isSurface) Object.assign(all.pieces.material, { transparent: true, depthTest: false });
  Object.values(all).forEach((object, renderOrder) => Object.assign(object, { frustumCulled: false, renderOrder }));
  return all;
}

// The objects of a scene: surfaces and curves coloured by distance, and the witness.

import * as THREE from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";

import { isCloud, segmentEnds, type Sheet, spatial } from "./model";
import SCALE from "./scale.json";

/** The colours of the operands' letters. */
export const OPERANDS = ["#0b5fb0", "#00785f"];
/** From behind the other surface to in front of it, in the colours of removed and of added material. */
const SIGNED_SCALE = [[166, 62, 0], [241, 160, 80], SCALE[0], [104, 170, 216], [0, 76, 140]];
/** The unsigned scale darkens steadily, so it reads the same with any colour vision and in grey. */
export const ramp = (isSigned: boolean): string =>
  `linear-gradient(to right, ${(isSigned ? SIGNED_SCALE : SCALE).map((colour) => `rgb(${colour.join()})`).join()})`;
const MOST_LEASHES = 400;

const VERTEX = `
  attribute float apart;
  attribute vec3 move;
  uniform float morph;
  centroid varying float vApart;
  centroid varying vec3 vMove;
  varying vec3 vSeen;
  void main() {
    vec4 seen = modelViewMatrix * vec4(position + morph * move, 1.0);
    vApart = apart;
    vMove = move;
    vSeen = seen.xyz;
    gl_Position = projectionMatrix * seen;
    gl_PointSize = 3.0;
  }`;

// A map is linear on each face, so the length of the interpolated move is the true distance at each pixel.
const fragment = (scale: number[][]) => `
  uniform float range;
  centroid varying float vApart;
  centroid varying vec3 vMove;
  varying vec3 vSeen;
  const vec3 SCALE[${scale.length}] = vec3[](${scale.map((colour) => `vec3(${colour.join()}) / 255.0`).join()});
  void main() {
    float share = clamp(BY_MOVE ? length(vMove / range) : vApart / range, -1.0, 1.0);
    float along = (SIGNED ? 0.5 + 0.5 * share : share) * ${scale.length - 1}.0;
    int stop = min(int(along), ${scale.length - 2});
    vec3 colour = mix(SCALE[stop], SCALE[stop + 1], along - float(stop));
    vec3 normal = cross(normalize(dFdx(vSeen)), normalize(dFdy(vSeen)));
    // A map has slivers too thin to have a normal.
    normal = length(normal) > 1e-3 ? normalize(normal) : vec3(0.0, 0.0, 1.0);
    normal *= normal.z < 0.0 ? -1.0 : 1.0;
    float light = 0.7 + 0.14 * normal.z + 0.22 * max(dot(normal, vec3(-0.35, 0.7, 0.62)), 0.0);
    gl_FragColor = vec4(colour * light, HIDDEN ? 0.5 * smoothstep(0.55, 1.0, abs(share)) : 1.0);
  }`;

export interface Colouring {
  /** The distance that gets the darkest colour. */
  range: number;
  isEuclidean: boolean;
  isSigned: boolean;
}

export interface Uniforms {
  morph: THREE.IUniform<number>;
  range: THREE.IUniform<number>;
}

/** The surface or the point cloud, and its large differences where other parts of it hide them. */
export function surface(sheet: Sheet, dimension: number, colouring: Colouring, uniforms: Uniforms): THREE.Object3D[] {
  const [geometry, count] = [new THREE.BufferGeometry(), sheet.vertices.length / dimension];
  const moves = sheet.moves ? spatial(sheet.moves, dimension) : new Float32Array(3 * count);
  geometry.setAttribute("position", new THREE.BufferAttribute(spatial(sheet.vertices, dimension), 3));
  geometry.setAttribute("move", new THREE.BufferAttribute(moves, 3));
  geometry.setAttribute("apart", new THREE.BufferAttribute(sheet.distances ?? new Float32Array(count), 1));
  if (!isCloud(sheet)) geometry.setIndex(new THREE.BufferAttribute(sheet.triangles ?? new Uint32Array(), 1));
  const { isEuclidean, isSigned } = colouring;
  const byMove = isEuclidean && dimension <= 3 && sheet.moves !== undefined;
  return [false, true].map((hidden) => {
    const material = new THREE.ShaderMaterial({
      vertexShader: VERTEX,
      fragmentShader: fragment(isSigned ? SIGNED_SCALE : SCALE),
      defines: { BY_MOVE: String(byMove), HIDDEN: String(hidden), SIGNED: String(isSigned) },
      uniforms: { ...uniforms },
      side: THREE.DoubleSide,
      forceSinglePass: true,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 1,
      ...(hidden && { transparent: true, depthWrite: false, depthFunc: THREE.GreaterDepth }),
    });
    const object = isCloud(sheet) ? new THREE.Points(geometry, material) : new THREE.Mesh(geometry, material);
    return Object.assign(object, { frustumCulled: false });
  });
}

export function creases(ends: Float32Array, dimension: number): THREE.LineSegments {
  const geometry = new THREE.BufferGeometry();
  geometry.setAttribute("position", new THREE.BufferAttribute(spatial(ends, dimension), 3));
  // They invert what is behind them, and so show on both ends of the scale.
  const material = new THREE.LineBasicMaterial({
    transparent: true,
    depthWrite: false,
    blending: THREE.CustomBlending,
    blendSrc: THREE.OneMinusDstColorFactor,
    blendDst: THREE.ZeroFactor,
    blendSrcAlpha: THREE.OneFactor,
  });
  return Object.assign(new THREE.LineSegments(geometry, material), { renderOrder: 0.5 });
}

function strokes(ends: Float32Array | number[], color: string, linewidth: number): LineSegments2 {
  const line = new LineSegments2(new LineSegmentsGeometry().setPositions(ends), new LineMaterial({ color, linewidth }));
  return Object.assign(line, { frustumCulled: false });
}

/** A curve in its operand's colour, `morph` of the way to its partners. */
export function curve(sheet: Sheet, dimension: number, side: number, morph = 0): LineSegments2 {
  const points = spatial(
    sheet.vertices.map((x, k) => x + morph * (sheet.moves?.[k] ?? 0)),
    dimension,
  );
  const vertices = segmentEnds(sheet, dimension);
  const ends = new Float32Array(3 * vertices.length);
  const at = (k: number) => points[3 * vertices[Math.floor(k / 3)] + (k % 3)];
  return strokes(
    ends.map((_, k) => at(k)),
    OPERANDS[side],
    2.5,
  );
}

/** Lines from some of a curve's vertices to their partners, coloured by their length. */
export function leashes({ vertices, moves, distances }: Sheet, dimension: number, range: number): LineSegments2[] {
  if (!moves || !distances) return [];
  const [from, step, ends, colours] = [
    spatial(vertices, dimension),
    spatial(moves, dimension),
    [] as number[],
    [] as number[],
  ];
  for (let vertex = 0; vertex < distances.length; vertex += Math.ceil(distances.length / MOST_LEASHES)) {
    const along = Math.min(1, distances[vertex] / range) * (SCALE.length - 1);
    const stop = Math.min(Math.floor(along), SCALE.length - 2);
    const [red, green, blue] = SCALE[stop].map((x, k) => (x + (along - stop) * (SCALE[stop + 1][k] - x)) / 255);
    for (const end of [0, 1]) {
      ends.push(...[0, 1, 2].map((k) => from[3 * vertex + k] + end * step[3 * vertex + k]));
      colours.push(...new THREE.Color().setRGB(red, green, blue, THREE.SRGBColorSpace).toArray());
    }
  }
  const lines = strokes(ends, "white", 1.5);
  lines.geometry.setColors(colours);
  Object.assign(lines.material, { vertexColors: true, depthWrite: false });
  lines.renderOrder = -1;
  return [lines];
}

/** The witness's two points and the line between them, in front of everything. */
export function witness(ends: THREE.Vector3[]): THREE.Group {
  const [p, q] = ends.map((end) => end.toArray());
  // A stroke without length has no direction, so each dot is a very short piece of the line.
  const dot = (from: THREE.Vector3, to: THREE.Vector3) => [...from, ...from.clone().lerp(to, 1e-3)];
  const dots = [dot(ends[0], ends[1]), dot(ends[1], ends[0])];
  const layers = [
    strokes([...p, ...q], "white", 4),
    strokes([...p, ...q], "#1b2330", 2),
    strokes(dots.flat(), "white", 13),
    ...dots.map((piece, side) => strokes(piece, OPERANDS[side], 9)),
  ];
  layers.forEach((layer, k) => {
    Object.assign(layer.material, { depthTest: false, transparent: true });
    layer.renderOrder = 1 + k;
  });
  return new THREE.Group().add(...layers);
}

export function dispose(root: THREE.Object3D): void {
  root.traverse((object) => {
    if (object instanceof THREE.Mesh || object instanceof THREE.LineSegments || object instanceof THREE.Points) {
      (object.geometry as THREE.BufferGeometry).dispose();
      (object.material as THREE.Material).dispose();
    }
  });
  root.clear();
}

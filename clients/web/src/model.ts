// What the page shows, and how it is unpacked from what frechetd sends.

import { bytesOf, type Packed } from "./packed";

export const METRICS = ["hausdorff", "weak-frechet", "frechet"] as const;
export type Metric = (typeof METRICS)[number];

/** The protocol's result. */
export interface Result {
  a: string;
  b: string;
  norm: string;
  lower: number;
  upper: number | null;
  status: "converged" | "running" | "stopped" | "infinite";
  witness: { a: number[]; b: number[] } | null;
  verdict?: "yes" | "no" | "undecided";
  stoppedBy?: string;
  reason?: string;
  deviationEstimated?: boolean;
  unit?: string;
  warnings?: string[];
}

/** Seconds, and the lower and upper bound then. */
export type Moment = [number, number, number | null];

interface PackedSheet {
  vertices: Packed;
  triangles?: Packed;
  segments?: Packed;
  points?: boolean;
  distances?: Packed;
  signed?: Packed;
  moves?: Packed;
}

export interface PackedPicture {
  origin: number[];
  a: PackedSheet;
  b?: PackedSheet;
  creases: [Packed, Packed];
}

export interface Measurement {
  metric: Metric;
  result: Result | null;
  error: string | null;
  history: Moment[];
  picture: PackedPicture | null;
}

export interface Comparison {
  names: [string, string];
  max: number | null;
  directed: boolean;
  measurements: Measurement[];
}

export interface Sheet {
  vertices: Float32Array;
  /** Empty for a point cloud. */
  triangles?: Uint32Array;
  /** For several separate curves, the two vertices of each segment. */
  segments?: Uint32Array;
  distances?: Float32Array;
  /** The same, negative behind the other operand's surface. */
  signed?: Float32Array;
  moves?: Float32Array;
}

export interface Picture {
  origin: number[];
  dimension: number;
  sheets: [Sheet, Sheet];
  creases: Float32Array[];
}

export function unpack(picture: PackedPicture, arrays: string[]): Picture {
  const buffer = (packed: Packed) => bytesOf(packed, arrays);
  const floats = (packed: Packed) => new Float32Array(buffer(packed));
  const sheet = ({ vertices, triangles, segments, points, distances, signed, moves }: PackedSheet): Sheet => ({
    vertices: floats(vertices),
    triangles: points ? new Uint32Array() : triangles && new Uint32Array(buffer(triangles)),
    segments: segments && new Uint32Array(buffer(segments)),
    distances: distances && floats(distances),
    signed: signed && floats(signed),
    moves: moves && floats(moves),
  });
  const a = sheet(picture.a);
  const b = picture.b
    ? sheet(picture.b)
    : { ...a, vertices: a.vertices.map((x, k) => x + (a.moves?.[k] ?? 0)), moves: a.moves?.map((step) => -step) };
  const { origin, creases } = picture;
  return { origin, dimension: origin.length, sheets: [a, b], creases: creases.map(floats) };
}

/** The first three coordinates of each point. */
export function spatial(coordinates: Float32Array, dimension: number): Float32Array {
  if (dimension === 3) return coordinates;
  const result = new Float32Array((coordinates.length / dimension) * 3);
  return result.map((_, k) => (k % 3 < dimension ? coordinates[Math.floor(k / 3) * dimension + (k % 3)] : 0));
}

export function isCloud({ triangles }: Sheet): boolean {
  return triangles?.length === 0;
}

/** The two vertices of each segment of a curve, or of several. A single point is a segment without length. */
export function segmentEnds({ vertices, segments }: Sheet, dimension: number): Uint32Array {
  const count = vertices.length / dimension;
  return segments ?? new Uint32Array(Math.max(2, 2 * count - 2)).map((_, k) => Math.ceil(k / 2) % count);
}

/** For each vertex, the area or the length around it. Each point of a cloud counts once. */
export function weights(sheet: Sheet, dimension: number): Float32Array {
  const { vertices, triangles } = sheet;
  const found = new Float32Array(vertices.length / dimension).fill(Number(isCloud(sheet)));
  const dot = (from: number, one: number, other: number) => {
    let product = 0;
    for (let k = 0; k < dimension; k++) {
      const start = vertices[from * dimension + k];
      product += (vertices[one * dimension + k] - start) * (vertices[other * dimension + k] - start);
    }
    return product;
  };
  for (let k = 0; triangles && k < triangles.length; k += 3) {
    const [p, q, r] = [triangles[k], triangles[k + 1], triangles[k + 2]];
    const area = Math.sqrt(Math.max(0, dot(p, q, q) * dot(p, r, r) - dot(p, q, r) ** 2));
    for (const corner of [p, q, r]) found[corner] += area;
  }
  const ends = triangles ? [] : segmentEnds(sheet, dimension);
  for (let k = 0; k < ends.length; k += 2) {
    for (const end of [ends[k], ends[k + 1]]) found[end] += Math.sqrt(dot(ends[k], ends[k + 1], ends[k + 1]));
  }
  return found;
}

// What the page shows, and how it is unpacked from what frechetd sends.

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
  unit?: string;
  warnings?: string[];
}

/** Seconds, and the lower and upper bound then. */
export type Moment = [number, number, number | null];

/** In a saved page, `base64` is a place in the page's list of arrays. */
interface Packed {
  base64: string | number;
}

interface PackedSheet {
  vertices: Packed;
  triangles?: Packed;
  distances?: Packed;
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
  triangles?: Uint32Array;
  distances?: Float32Array;
  moves?: Float32Array;
}

export interface Picture {
  origin: number[];
  dimension: number;
  sheets: [Sheet, Sheet];
  creases: Float32Array[];
}

function bytes(text: string): ArrayBuffer {
  const characters = atob(text);
  const result = new Uint8Array(characters.length);
  for (let k = 0; k < result.length; k++) result[k] = characters.charCodeAt(k);
  return result.buffer;
}

export function unpack(picture: PackedPicture, arrays: string[]): Picture {
  const buffer = ({ base64 }: Packed) => bytes(typeof base64 === "number" ? arrays[base64] : base64);
  const floats = (packed: Packed) => new Float32Array(buffer(packed));
  const sheet = ({ vertices, triangles, distances, moves }: PackedSheet): Sheet => ({
    vertices: floats(vertices),
    triangles: triangles && new Uint32Array(buffer(triangles)),
    distances: distances && floats(distances),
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

/** The mean and the root mean square of the distances, weighted by area or by length. */
export function averages(sheets: Sheet[], dimension: number): [number, number] | null {
  let [total, sum, squares] = [0, 0, 0];
  for (const { vertices, triangles, distances } of sheets) {
    if (!distances) return null;
    const dot = (from: number, one: number, other: number) => {
      let product = 0;
      for (let k = 0; k < dimension; k++) {
        const start = vertices[from * dimension + k];
        product += (vertices[one * dimension + k] - start) * (vertices[other * dimension + k] - start);
      }
      return product;
    };
    const add = (vertex: number, weight: number) => {
      total += weight;
      sum += weight * distances[vertex];
      squares += weight * distances[vertex] ** 2;
    };
    for (let k = 0; triangles && k < triangles.length; k += 3) {
      const [p, q, r] = [triangles[k], triangles[k + 1], triangles[k + 2]];
      const area = Math.sqrt(Math.max(0, dot(p, q, q) * dot(p, r, r) - dot(p, q, r) ** 2));
      for (const corner of [p, q, r]) add(corner, area);
    }
    for (let k = 1; !triangles && k < distances.length; k++) {
      for (const end of [k - 1, k]) add(end, Math.sqrt(dot(k - 1, k, k)));
    }
  }
  return total > 0 ? [sum / total, Math.sqrt(squares / total)] : null;
}

// The changes between two revisions, as frechetd sends them.

import { bytesOf, type Packed } from "../packed";

/** One or more changes that a person reads as one. */
export interface Line {
  kind: string;
  label: string;
  amount: string;
  details: string;
  /** The places of its changes in the list. */
  changes: number[];
  /** Those of its dimensions. A line that has some may have no change. */
  dimensions?: number[];
  min: number[];
  max: number[];
  lines?: Line[];
}

export interface Words {
  placement?: string;
  lines: Line[];
  remarks: string[];
  conclusion: string;
}

/** One revision's value of a dimension, as a drawing has it. */
export interface Annotation {
  style: "diameter" | "length" | "arrow" | "leader";
  /** For a diameter, those of the axis. */
  ends: number[][];
  radius?: number;
  text: string;
  /** The places of the faces that the edit moved. */
  faces: number[];
}

export interface Dimension {
  min: number[];
  max: number[];
  changes: number[];
  a?: Annotation;
  b?: Annotation;
}

export type FaceKind = "plane" | "cylinder" | "cone" | "sphere" | "torus";

interface PackedModel {
  vertices: Packed;
  triangles: Packed;
  lines: Packed;
  pieces: Packed;
  labels: Packed;
  dimensionPieces: Packed;
  dimensionLabels: Packed;
  faces: { kinds: FaceKind[]; surfaces: Packed; ofTriangles: Packed };
}

export interface ChangePicture {
  origin: number[];
  a: PackedModel;
  b: PackedModel;
  dimensions: Dimension[];
}

export interface DrawnList {
  words: Words;
  picture: ChangePicture | null;
}

/** One or more parts that a person reads as one edit. */
export interface PartLine {
  label: string;
  name: string;
  details: string;
  /** Their places among the assembly's. */
  parts: number[];
  /** Those of the first part's own changes, unless the details tell them. */
  lines?: Line[];
}

export interface PlacedPart {
  /** Its place among the assembly's shapes. */
  shape: number;
  transform: number[][];
}

/** What `model/picture` gives. */
export interface Assembly {
  origin: number[];
  shapes: Record<"vertices" | "triangles" | "lines", Packed>[];
  /** The first part of a line has its `list`, if it has changed. */
  parts: { name: string; status: string; a?: PlacedPart; b?: PlacedPart; list?: DrawnList }[];
  words: Omit<Words, "lines"> & { lines: PartLine[] };
}

/** They have a list or an assembly, once they have been compared. */
export interface Revisions {
  /** One name for a model that is shown by itself. */
  names: string[];
  warnings: string[];
  list?: DrawnList;
  assembly?: Assembly;
}

export interface Model {
  /** Empty unless the shape is a surface. */
  vertices: Float32Array;
  triangles: Uint32Array;
  /** Two points a line: creases, a curve's segments, or each point of a cloud twice. */
  lines: Float32Array;
  /** Three points a changed triangle. */
  pieces: Float32Array;
  /** For each of those, its change. For a dimension without one it is `~place`, which is negative. */
  owners: Int32Array;
  /** For each, 1 for added material. */
  added: Uint8Array;
  /** `surfaces` has nine numbers a face, and `ofTriangles` counts the faces from 1. */
  faces: { kinds: FaceKind[]; surfaces: Float32Array; ofTriangles: Uint32Array };
}

export function unpackModel(model: PackedModel, arrays: string[]): Model {
  const floats = (packed: Packed) => new Float32Array(bytesOf(packed, arrays));
  const integers = (packed: Packed) => new Uint32Array(bytesOf(packed, arrays));
  const [ofChanges, ofDimensions] = [integers(model.labels), integers(model.dimensionLabels)];
  const [first, count] = [ofChanges.length / 2, (ofChanges.length + ofDimensions.length) / 2];
  const label = (k: number, at: number) => (k < first ? ofChanges[2 * k + at] : ofDimensions[2 * (k - first) + at]);
  const pieces = new Float32Array(9 * count);
  pieces.set(floats(model.pieces));
  pieces.set(floats(model.dimensionPieces), 9 * first);
  const { kinds, surfaces, ofTriangles } = model.faces;
  return {
    vertices: floats(model.vertices),
    triangles: integers(model.triangles),
    lines: floats(model.lines),
    pieces,
    owners: new Int32Array(count).map((_, k) => (k < first ? label(k, 0) : ~label(k, 0))),
    added: new Uint8Array(count).map((_, k) => label(k, 1)),
    faces: { kinds, surfaces: floats(surfaces), ofTriangles: integers(ofTriangles) },
  };
}

export function annotationsOf({ a, b }: Dimension): (Annotation | undefined)[] {
  return [a, b];
}

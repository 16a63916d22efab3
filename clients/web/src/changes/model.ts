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

type PackedModel = Record<keyof Model, Packed>;

export interface ChangePicture {
  origin: number[];
  a: PackedModel;
  b: PackedModel;
}

export interface Revisions {
  /** One name for a model that is shown by itself. */
  names: string[];
  words: Words;
  warnings: string[];
  picture: ChangePicture | null;
}

export interface Model {
  /** Empty unless the shape is a surface. */
  vertices: Float32Array;
  triangles: Uint32Array;
  /** Two points a line: creases, a curve's segments, or each point of a cloud twice. */
  lines: Float32Array;
  /** Three points a changed triangle. */
  pieces: Float32Array;
  /** Two numbers for each of those: its change, and 1 for added material. */
  labels: Uint32Array;
}

export function unpackModel(model: PackedModel, arrays: string[]): Model {
  const floats = (packed: Packed) => new Float32Array(bytesOf(packed, arrays));
  const integers = (packed: Packed) => new Uint32Array(bytesOf(packed, arrays));
  return {
    vertices: floats(model.vertices),
    triangles: integers(model.triangles),
    lines: floats(model.lines),
    pieces: floats(model.pieces),
    labels: integers(model.labels),
  };
}

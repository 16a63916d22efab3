// The places that a line of the list is about: each of its dimensions, or else each of its changes.

import * as THREE from "three";

import type { Dimension, Line, Model } from "./model";

export interface Place {
  /** In each revision, the numbers of its changed triangles. */
  pieces: number[][];
  /** Holds those. It is empty if there are none. */
  box: THREE.Box3;
  /** The middle of the largest. */
  point?: THREE.Vector3;
  dimension?: Dimension;
}

export function pieceOf({ pieces }: Model, number: number, into = new THREE.Triangle()): THREE.Triangle {
  [into.a, into.b, into.c].forEach((corner, at) => corner.fromArray(pieces, 9 * number + 3 * at));
  return into;
}

export function boxOf({ min, max }: { min: number[]; max: number[] }): THREE.Box3 {
  return new THREE.Box3(new THREE.Vector3(...min), new THREE.Vector3(...max));
}

/** For each line, its places. */
export function placesOf(lines: Line[], dimensions: Dimension[], models: Model[]): Place[][] {
  const owned = models.map(({ owners }) => {
    const found = new Map<number, number[]>();
    owners.forEach((owner, piece) => (found.get(owner) ?? found.set(owner, []).get(owner))?.push(piece));
    return found;
  });
  const piecesOf = (owners: number[]) => owned.map((found) => owners.flatMap((owner) => found.get(owner) ?? []));
  const [triangle, middle] = [new THREE.Triangle(), new THREE.Vector3()];
  const ofDimension = (number: number): Place => {
    const [dimension, box] = [dimensions[number], boxOf(dimensions[number])];
    // Edits that touch are one change, of which a dimension has only what lies at its own faces.
    const pieces = piecesOf([~number, ...dimension.changes]).map((all, side) =>
      all.filter((piece) => box.containsPoint(pieceOf(models[side], piece, triangle).getMidpoint(middle))),
    );
    const found = place(pieces, models);
    return { ...found, box: found.box.isEmpty() ? box : found.box, dimension };
  };
  const told = dimensions.map(boxOf);
  const ofChange = (change: number): Place => {
    const [all, boxes] = [piecesOf([change]), told.filter((_, k) => dimensions[k].changes.includes(change))];
    const rest = all.map((pieces, side) =>
      pieces.filter((piece) => {
        pieceOf(models[side], piece, triangle).getMidpoint(middle);
        return !boxes.some((box) => box.containsPoint(middle));
      }),
    );
    return place(rest.some((pieces) => pieces.length > 0) ? rest : all, models);
  };
  return lines.map(({ changes, dimensions = [] }) =>
    dimensions.length > 0 ? dimensions.map(ofDimension) : changes.map(ofChange),
  );
}

function place(pieces: number[][], models: Model[]): Place {
  const [found, triangle]: [Place, THREE.Triangle] = [{ pieces, box: new THREE.Box3() }, new THREE.Triangle()];
  let largest = -1;
  pieces.forEach((numbers, side) => {
    for (const number of numbers) {
      const { a, b, c } = pieceOf(models[side], number, triangle);
      found.box.expandByPoint(a).expandByPoint(b).expandByPoint(c);
      if (triangle.getArea() <= largest) continue;
      [largest, found.point] = [triangle.getArea(), triangle.getMidpoint(new THREE.Vector3())];
    }
  });
  return found;
}

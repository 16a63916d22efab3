// The 3D view of the changes: both revisions side by side or overlaid, perhaps cut open.

import * as THREE from "three";

import { dispose } from "../paint";
import type { Viewport } from "../viewport";
import type { Callout } from "./callouts";
import { measure, pick, type Pick } from "./measure";
import { annotationsOf, type ChangePicture, type Dimension, type Line, unpackModel } from "./model";
import { emphasise, highlight, type Objects, objects } from "./paint";
import { type Place, placesOf } from "./places";
import { Solid } from "./solid";
import { Stage } from "./stage";

/** So many lines have their number on the shapes, and so many places of the chosen one their dimension. */
const [MOST_PINS, MOST_DIMENSIONS] = [12, 40];
/** Of those lines, so many have their dimension too. */
const MOST_VALUES = 4;

export class ChangeStage extends Stage {
  /** For each line, its places. */
  readonly places: Place[][];
  readonly solids: Solid[];
  /** The last click or two, each for both revisions. */
  picks: Pick[][] = [];
  private readonly dimensions: Dimension[];
  private readonly revisions: Objects[];
  private readonly highlights = [new THREE.Group(), new THREE.Group()];
  private chosen?: { line: number; place: number };

  constructor(viewport: Viewport, picture: ChangePicture, lines: Line[], arrays: string[]) {
    super(viewport);
    const models = [picture.a, picture.b].map((model) => unpackModel(model, arrays));
    this.dimensions = picture.dimensions;
    this.revisions = models.map((model) => objects(model, this.uniforms));
    this.solids = models.map((model, side) => new Solid(model, this.revisions[side].solid.geometry));
    this.places = placesOf(lines, picture.dimensions, models);
    for (const { vertices, lines } of models) {
      this.box.union(new THREE.Box3().setFromArray(vertices.length > 0 ? vertices : lines));
    }
    viewport.setExtent(picture.origin, this.box);
  }

  dispose(): void {
    dispose(new THREE.Group().add(...this.revisions.flatMap((it) => Object.values(it)), ...this.highlights));
  }

  /** Overlaid, B is shown with A's changed faces hatched. */
  arrange(isOverlaid: boolean, showsHidden: boolean): void {
    const [left, right] = this.revisions.map(({ solid, creases, pieces, hidden }, side) =>
      new THREE.Scene().add(solid, creases, pieces, hidden, this.highlights[side]),
    );
    const [{ ghost, hiddenGhost }] = this.revisions;
    if (isOverlaid) right.add(ghost, hiddenGhost);
    for (const { hidden, hiddenGhost } of this.revisions) hidden.visible = hiddenGhost.visible = showsHidden;
    this.viewport.panes = isOverlaid ? [right] : [left, right];
  }

  choose(line: number | undefined, place: number): void {
    this.chosen = line === undefined ? undefined : { line, place };
    this.revisions.forEach((objects, side) =>
      emphasise(objects, line === undefined ? undefined : this.places[line].flatMap(({ pieces }) => pieces[side])),
    );
  }

  /** Takes a click on the canvas. A third one starts anew, and one beside the shapes, or none, clears them. */
  click(event?: MouseEvent): void {
    const { pane, ray } = (event && this.viewport.rayAt(event)) ?? {};
    const side = this.viewport.panes.length === 1 ? 1 : (pane ?? 0);
    const hit = ray && this.solids[side].hit(ray, 0, this.plane());
    const isCutMaterial = this.section && ray && hit?.face && hit.face.normal.dot(ray.direction) > 0;
    const models = this.solids.map(({ model }) => model);
    const earlier = this.picks.length === 1 ? this.picks : [];
    this.picks = hit && !isCutMaterial ? [...earlier, pick(models, this.dimensions, side, hit)] : [];
    this.highlights.forEach((group, side) => {
      dispose(group);
      const corners = this.picks.flatMap((it) => it[side].face?.corners ?? []);
      if (corners.length > 0) group.add(highlight(corners, this.uniforms));
    });
    this.viewport.redraw();
  }

  /** For each revision, what lies between two clicks. */
  measurements(): ReturnType<typeof measure>[] {
    return this.picks.length < 2 ? [] : [0, 1].map((side) => measure(this.picks.map((it) => it[side])));
  }

  callouts(): Callout[] {
    const { chosen, places, viewport } = this;
    const inPanes = (
      both: (Callout["annotations"][number] | undefined)[],
      rest: Omit<Callout, "pane" | "annotations">,
    ) =>
      viewport.panes.map((_, pane) => {
        const own = viewport.panes.length === 1 ? both : [both[pane]];
        return { ...rest, pane, annotations: own.filter((it) => it !== undefined) };
      });
    const plane = this.plane();
    const kept = (point: THREE.Vector3) =>
      plane && plane.distanceToPoint(point) > 0 ? plane.projectPoint(point, new THREE.Vector3()) : point;
    const at = ({ dimension, point }: Place, line: number, hasTag: boolean) =>
      inPanes(dimension && (chosen || line < MOST_VALUES) ? annotationsOf(dimension) : [], {
        point: point && kept(point),
        line,
        hasTag,
      });
    const measured = inPanes(
      this.measurements().map((it) => it?.annotation),
      { hasTag: true },
    );
    if (!chosen) {
      const isShown = (place?: Place) => place && (!place.point || kept(place.point) === place.point);
      const firsts = places
        .slice(0, MOST_PINS)
        .flatMap(([first], line) => (isShown(first) ? at(first, line, true) : []));
      return [...measured, ...firsts];
    }
    const own = places[chosen.line].flatMap((place, k) =>
      k === chosen.place || k < MOST_DIMENSIONS ? at(place, chosen.line, k === chosen.place) : [],
    );
    return [...measured, ...own];
  }
}

// Shows one comparison, and answers the controls.

import { showCards, TITLES, unitOf } from "./cards";
import { Diagram } from "./diagram";
import { rounded, witness } from "./digits";
import { find, make, tag } from "./dom";
import { averages, showHistogram, usualRange } from "./histogram";
import { showHistory } from "./history";
import { type Comparison, isCloud, type Measurement, type PackedPicture, unpack, weights } from "./model";
import { ramp } from "./paint";
import { Stage } from "./stage";

export class Page {
  private readonly stage?: Stage;
  private readonly diagram = new Diagram(find("diagram"));
  private readonly morph = find<HTMLInputElement>("morph");
  private readonly epsilon = find<HTMLInputElement>("epsilon");
  private comparison?: Comparison;
  private drawn?: PackedPicture;
  /** The distance that gets the darkest colour. */
  private range = 1;
  /** Until the user moves the camera, it follows the witness. */
  private followsWitness = true;
  /** Until the user says, a scan has signs. */
  private wantsSigns?: boolean;

  /** `arrays` are those that the pictures of a saved page refer to. `picked` is the metric that the user wants to see. */
  constructor(
    private readonly arrays: string[],
    private picked: string | null = null,
  ) {
    try {
      this.stage = new Stage(find("scene"));
    } catch (error) {
      console.warn(error);
    }
    const on = (id: string, event: string, listener: (event: Event) => void) =>
      find(id).addEventListener(event, listener);
    // A live update replaces what is inside a card, which would swallow a click that is under way.
    for (const event of ["pointerdown", "click"]) on("cards", event, ({ target }) => this.pick(target));
    for (const event of ["pointerdown", "wheel"]) on("scene", event, () => (this.followsWitness = false));
    on("signed", "input", () => {
      [this.wantsSigns, this.drawn, this.followsWitness] = [find<HTMLInputElement>("signed").checked, undefined, false];
      if (this.comparison) this.show(this.comparison);
    });
    on("morph", "input", () => this.showMorph());
    on("epsilon", "input", () => this.showEpsilon());
    on("through", "input", () => this.stage?.setShowsHidden(find<HTMLInputElement>("through").checked));
    on("look-witness", "click", () => this.stage?.lookAtWitness());
    on("look-whole", "click", () => {
      this.followsWitness = false;
      this.stage?.lookAtWhole();
    });
  }

  /** Shows a comparison, or what has changed in the one that is shown. */
  show(comparison: Comparison): void {
    if (comparison !== this.comparison) [this.comparison, this.followsWitness] = [comparison, true];
    const chosen = this.chosen(comparison);
    comparison.names.forEach((name, side) => (find(`name-${"ab"[side]}`).textContent = name));
    showCards(find("cards"), comparison, chosen.metric);
    showHistory(find("history"), chosen.history);
    this.showWords(chosen);
    const isNew = chosen.picture !== this.drawn;
    if (chosen.picture && isNew) this.showPicture(comparison, chosen, chosen.picture);
    if (!chosen.picture) {
      [this.drawn, find("legend").hidden, find("free-space").hidden] = [undefined, true, true];
      this.stage?.clear();
    }
    const witness = chosen.result?.upper === 0 ? null : chosen.result?.witness;
    this.stage?.mark(witness && this.drawn ? [witness.a, witness.b] : []);
    if (chosen.picture && isNew && this.followsWitness) this.stage?.lookAtWitness();
    this.showMorph();
    this.showEpsilon();
  }

  /** The user's pick, or else the strictest metric that has colours. */
  private chosen({ measurements }: Comparison): Measurement {
    return (
      measurements.find(({ metric }) => metric === this.picked) ??
      measurements.findLast(({ picture }) => picture?.a.distances) ??
      measurements[0]
    );
  }

  private pick(target: EventTarget | null): void {
    const metric = target instanceof Element ? target.closest("button")?.dataset.metric : undefined;
    if (!metric || !this.comparison) return;
    this.picked = metric;
    this.show(this.comparison);
  }

  private showPicture({ directed }: Comparison, { metric, result }: Measurement, packed: PackedPicture): void {
    const picture = unpack(packed, this.arrays);
    const isOneWay = directed && metric === "hausdorff";
    if (isOneWay) picture.sheets[1].distances = undefined;
    const { sheets, dimension } = picture;
    // Signs are those of one operand against the other: of a scan against its model, or else of B against A.
    const isScan = isOneWay || sheets.some(isCloud);
    const measured = isOneWay || isCloud(sheets[0]) ? 0 : 1;
    const isSigned = !!sheets[measured].signed && (this.wantsSigns ?? isScan);
    find("signed-control").hidden = !sheets[measured].signed;
    find<HTMLInputElement>("signed").checked = isSigned;
    if (isSigned) sheets.forEach((sheet, side) => (sheet.distances = side === measured ? sheet.signed : undefined));
    const spreads = sheets.flatMap((it) =>
      it.distances ? { values: it.distances, weights: weights(it, dimension) } : [],
    );
    const farthest = sheets.map(({ distances }) => distances?.reduce((most, x) => Math.max(most, x), 0) ?? 0);
    const extent = sheets[0].vertices.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    // Equal shapes differ by rounding, which must not be painted as if it were large.
    const largest = isSigned ? usualRange(spreads[0]) : Math.max(result?.lower ?? 0, ...farthest);
    [this.drawn, this.range] = [packed, Math.max(largest, 1e-6 * extent) || 1];
    const [canMorph, areCurves] = [
      metric === "frechet" && !!sheets[0].moves,
      sheets.every((sheet) => !sheet.triangles),
    ];
    if (!canMorph) this.morph.value = "0";
    find("morph-control").hidden = !canMorph;
    find("through-control").hidden = areCurves;
    const hasDiagram = areCurves && sheets.every((sheet) => !sheet.segments);
    find("free-space").hidden = !hasDiagram;
    find("legend").hidden = spreads.length === 0;
    this.stage?.show(picture, { range: this.range, isEuclidean: result?.norm === "l2", isSigned });
    find("panes").classList.toggle("split", this.stage?.isSplit ?? true);
    if (hasDiagram) this.diagram.show(picture, result?.norm ?? "l2");

    const [low, [own, other]] = [isSigned ? -this.range : 0, measured ? "BA" : "AB"];
    const estimates = averages(spreads)?.map((x) => rounded(x, 3) + unitOf(result));
    const ticks = [low, (low + this.range) / 2, this.range].map(
      (x, k) => (isSigned ? ["≤ ", "", "≥ "][k] : "") + rounded(x, 3) + (k === 2 ? unitOf(result) : ""),
    );
    find("legend-title").textContent = isSigned
      ? `${own} behind ${other}'s surface, or in front`
      : `${TITLES[metric]} distance, point by point`;
    find("ramp").style.background = ramp(isSigned);
    showHistogram(find("histogram"), spreads, low, this.range);
    find("ticks").replaceChildren(...ticks.map((tick) => make("span", "", tick)));
    find("estimates").textContent = estimates ? `Estimates: mean ≈ ${estimates[0]}, RMS ≈ ${estimates[1]}` : "";
  }

  private showWords({ result, error }: Measurement): void {
    const ends = result?.witness ? witness(result.witness.a, result.witness.b) : [];
    const places = ends.map((end, side) => make("p", "", tag(side), ` ${end}`));
    find("witness").replaceChildren(
      ...(ends.length > 0 ? [make("h2", "", "Witness: where it is decided"), ...places] : []),
    );
    const remarks = [result?.reason, ...(result?.warnings ?? [])].flatMap((text) =>
      text ? [make("p", "note", text)] : [],
    );
    find("remarks").replaceChildren(...(remarks.length > 0 ? [make("h2", "", "Remarks"), ...remarks] : []));
    const notice = error ?? (this.stage ? "" : "This browser has WebGL turned off, so the shapes cannot be shown.");
    Object.assign(find("notice"), { textContent: notice, hidden: !notice });
  }

  private showMorph(): void {
    const [share, names] = [this.morph.valueAsNumber, this.comparison?.names ?? []];
    const labels = [share > 0 ? `${Math.round(100 * share)}% of the way to B` : names[0], names[1]];
    labels.forEach((label, side) => find(`label-${"ab"[side]}`).replaceChildren(tag(side), ` ${label}`));
    this.stage?.setMorph(share);
  }

  private showEpsilon(): void {
    if (find("free-space").hidden || !this.comparison) return;
    const shown = this.chosen(this.comparison).result;
    const epsilon = this.epsilon.valueAsNumber * (shown?.upper || this.range);
    const frechet = this.comparison.measurements.find(({ metric }) => metric === "frechet")?.result;
    const hasPath = frechet && frechet.upper !== null && epsilon >= frechet.upper;
    const hasNone = frechet && (frechet.status === "infinite" || epsilon < frechet.lower);
    const path = hasPath ? "A monotone path leads through it." : hasNone ? "No monotone path leads through it." : "";
    find("epsilon-value").textContent = rounded(epsilon, 4) + unitOf(shown);
    find("epsilon-note").textContent = `A runs to the right and B upwards. White is where they are within ε. ${path}`;
    this.diagram.setEpsilon(epsilon);
  }
}

// Shows the list of changes beside their 3D view. The controls change the address, and the page follows that.

import { go, placeIn, record, type State, state } from "../address";
import { find, make, tag } from "../dom";
import { Viewport } from "../viewport";
import { aimAtParts, aimAtPlace, AXES, shareOf } from "./aim";
import { AssemblyStage } from "./assembly";
import { drawCallouts } from "./callouts";
import { bothSides, press, showParts, showTitle, showWords } from "./list";
import type { DrawnList, Revisions } from "./model";
import { COLOURS } from "./paint";
import type { Place } from "./places";
import { ChangeStage } from "./revisions";
import { partsIn, PartTree, rangesOf } from "./tree";

export class ChangePage {
  private readonly viewport?: Viewport;
  private readonly layout = find<HTMLSelectElement>("layout");
  private readonly axis = find<HTMLSelectElement>("section-axis");
  private readonly depth = find<HTMLInputElement>("section");
  private readonly through = find<HTMLInputElement>("change-through");
  private revisions?: Revisions;
  /** That of the revisions, or of the chosen part of an assembly. */
  private list?: DrawnList;
  private stage?: ChangeStage | AssemblyStage;
  private tree?: PartTree;

  /** `arrays` are those that the pictures of a saved page refer to. */
  constructor(private readonly arrays: string[]) {
    try {
      this.viewport = new Viewport(find("change-scene"));
      this.viewport.beforeDraw = () => this.overlay();
      this.viewport.onMoved = () => record({ camera: this.viewport?.pose });
      this.viewport.onClick = (event) => this.click(event);
    } catch (error) {
      console.warn(error);
    }
    const on = (id: string, event: string, listener: (event: Event) => void) =>
      find(id).addEventListener(event, listener);
    for (const [name, colour] of Object.entries(COLOURS)) {
      document.documentElement.style.setProperty(`--${name}`, `rgb(${colour.join()})`);
    }
    for (const id of ["change-list", "pins"]) {
      on(id, "click", ({ target }) => {
        const { line, part } = (target instanceof Element ? target.closest("button")?.dataset : undefined) ?? {};
        if (part || line) this.choose(this.list && line ? { part: state().part, line } : { part: part ?? line });
      });
    }
    on("all-parts", "click", () => this.hide(new Set(), true));
    on("previous-place", "click", () => this.stepPlace(-1));
    on("next-place", "click", () => this.stepPlace(1));
    on("change-whole", "click", () => this.choose({}));
    on("change-through", "input", () => this.adjust({}));
    on("layout", "input", () => this.adjust({ layout: this.layout.value }));
    on("section", "input", () => this.adjust({ section: this.axis.value + this.depth.value }));
    on("section-axis", "input", () => {
      const { value } = this.axis;
      this.adjust(value && state().line ? { section: value, camera: "" } : { section: value || "none" });
    });
    addEventListener("keydown", (event) => this.answer(event));
  }

  /** Shows a pair of revisions as the address has it. */
  show(revisions: Revisions): void {
    const { assembly, names } = revisions;
    const list = revisions.list ?? assembly?.parts[assembly.words.lines[this.partOf(revisions) ?? -1]?.parts[0]]?.list;
    const isNew = revisions !== this.revisions || list !== this.list;
    if (revisions !== this.revisions) {
      showTitle(names);
      showParts(revisions);
      this.tree = assembly && new PartTree(assembly, (parts, looks) => this.hide(parts, looks));
      this.notify("");
    }
    [this.revisions, this.list] = [revisions, list];
    if (isNew) {
      const { viewport, arrays } = this;
      showWords(list?.words);
      this.stage?.dispose();
      this.stage =
        viewport && list?.picture
          ? new ChangeStage(viewport, list.picture, list.words.lines, arrays)
          : viewport && assembly && new AssemblyStage(viewport, assembly, arrays);
      this.click();
    }
    this.follow(!isNew);
  }

  /** Lets go of the chosen line, whose number is about to mean another, and keeps the camera where it is. */
  release(): void {
    const camera = this.revisions?.assembly && this.list ? "" : this.viewport?.pose;
    if (this.stage) record({ part: "", hidden: "", line: "", place: "", camera });
  }

  /** Says what is amiss, over the shapes. */
  notify(message: string): void {
    const notice =
      message || (this.viewport ? "" : "This browser has WebGL turned off, so the shapes cannot be shown.");
    Object.assign(find("change-notice"), { textContent: notice, hidden: !notice });
  }

  /** Goes to a part, a line, or to the whole. A section that the user has asked for keeps its axis. */
  private choose({ part, line, place }: State): void {
    const [{ section = "" }, kept] = [state(), { ...state(), part, line, place, camera: "" }];
    go({ ...kept, section: line && AXES.includes(section[0]) ? section[0] : "" });
  }

  /** Changes how the present place is shown, which is no step for Back. */
  private adjust(more: State): void {
    record({ camera: this.viewport?.pose, ...more });
    this.follow(true);
  }

  private hide(parts: Set<number>, looks: boolean): void {
    const camera = looks || this.list ? "" : this.viewport?.pose;
    go({ ...state(), hidden: rangesOf(parts), part: "", line: "", place: "", camera });
  }

  /** The place of the chosen line among those of an assembly. */
  private partOf(revisions?: Revisions): number | undefined {
    return placeIn(revisions?.assembly?.words.lines ?? [], state().part);
  }

  private chosen(): { line?: number; places: Place[]; place: number } {
    const line = placeIn(this.list?.words.lines ?? [], state().line);
    const places = line !== undefined && this.stage instanceof ChangeStage ? this.stage.places[line] : [];
    return { line, places, place: placeIn(places, state().place) ?? 0 };
  }

  /** Goes to the next line above or below, of whichever list. */
  private stepLine(step: number): void {
    const buttons = [...find("change-list").querySelectorAll<HTMLElement>("button.line")];
    buttons[buttons.findLastIndex((button) => button.ariaPressed === "true") + step]?.click();
  }

  private stepPlace(step: number): void {
    const { places, place } = this.chosen();
    if (places.length > 1)
      this.choose({ ...state(), place: `${((place + step + places.length) % places.length) + 1}` });
  }

  private answer(event: KeyboardEvent): void {
    const isTaken = event.target instanceof Element && event.target.closest("input:not([type=checkbox]), select");
    if (isTaken || event.altKey || event.ctrlKey || event.metaKey || find("changes").hidden) return;
    const act = {
      ArrowDown: () => this.stepLine(1),
      ArrowUp: () => this.stepLine(-1),
      ArrowRight: () => this.stepPlace(1),
      ArrowLeft: () => this.stepPlace(-1),
      Escape: () => this.click(),
    }[event.key];
    if (!act) return;
    event.preventDefault();
    act();
  }

  /** Brings the list, the controls and the view to what the address says. */
  private follow(flies: boolean): void {
    const [{ stage, viewport }, { line, places, place }, names] = [this, this.chosen(), this.revisions?.names ?? []];
    const [part, words] = [this.partOf(this.revisions), find("words")];
    const hidden = partsIn(state().hidden ?? "", this.revisions?.assembly?.parts.length ?? 0);
    const pressed = press("part-lines", part);
    if (pressed && pressed.nextSibling !== words) pressed.after(words);
    press("lines", line);
    this.tree?.show(hidden);
    find("places").hidden = places.length < 2;
    find("place-number").textContent = `Place ${place + 1} of ${places.length}`;
    const isOverlaid = names.length === 1 || state().layout === "overlaid";
    Object.assign(this.layout, { value: isOverlaid ? "overlaid" : "", disabled: names.length === 1 });
    find("change-panes").classList.toggle("split", !isOverlaid);
    const label = (side: number) => [tag(side), ` ${names[side]}`, isOverlaid && side === 0 ? ", hatched" : ""];
    [0, 1].forEach((side) =>
      find(`change-label-${"ab"[side]}`).replaceChildren(...(names.length > 1 ? label(side) : [])),
    );
    if (!viewport) return;
    viewport.panes = [];
    if (stage instanceof AssemblyStage) {
      stage.hidden = hidden;
      stage.choose(part);
    } else stage?.choose(line, place);
    stage?.arrange(isOverlaid, this.through.checked);
    if (stage instanceof AssemblyStage) aimAtParts(viewport, stage, flies);
    else if (stage) aimAtPlace(viewport, stage, places, places[place], flies);
    this.axis.value = AXES[stage?.section?.axis ?? -1] ?? "";
    Object.assign(this.depth, { disabled: !stage?.section, value: (stage && shareOf(stage)) ?? 0.5 });
    find("changes").classList.toggle("assembly", stage instanceof AssemblyStage);
    viewport.redraw();
  }

  /** Says what is under the pointer. Without a click, it clears what was said. */
  private click(event?: MouseEvent): void {
    const [{ stage }, isSingle] = [this, this.revisions?.names.length === 1];
    if (!(stage instanceof ChangeStage)) {
      const part = event && this.revisions?.assembly?.parts[stage?.partAt(event) ?? -1];
      return find("picked").replaceChildren(...(part ? [make("h2", "", part.name), make("p", "", part.status)] : []));
    }
    stage.click(event);
    const [faces, measured] = [
      stage.picks.map((it) => it.map(({ words }) => words)),
      stage.measurements().map((it) => it?.words),
    ];
    find("picked").replaceChildren(
      ...faces.flatMap((words, k) => bothSides(k ? "Second face" : "Face", words, isSingle)),
      ...(measured.length > 0 ? bothSides("Between them", measured, isSingle) : []),
      ...(faces.length === 1 ? [make("p", "note", "Click a second face to measure to it.")] : []),
    );
  }

  private overlay(): void {
    this.stage?.turnSection();
    if (this.viewport) drawCallouts(this.viewport, this.stage?.callouts() ?? [], find("drawing"), find("pins"));
  }
}

// Shows the list of changes beside their 3D view, and answers the controls.

import { find, make, tag } from "../dom";
import type { ChangePicture, Line, Revisions } from "./model";
import { COLOURS } from "./paint";
import { ChangeStage } from "./stage";

/** So many lines have their number on the shapes, and the chosen one. */
const MOST_PINS = 12;
/** A number that is nearer than this to an earlier one would hide it. */
const PIN_PIXELS = 20;

export class ChangePage {
  private readonly stage?: ChangeStage;
  private readonly layout = find<HTMLSelectElement>("layout");
  private readonly axis = find<HTMLSelectElement>("section-axis");
  private readonly depth = find<HTMLInputElement>("section");
  private revisions?: Revisions;
  private drawn?: ChangePicture;
  private chosen = -1;
  /** The line that the address names, until it can be shown. */
  private wanted?: number;

  /** `arrays` are those that the pictures of a saved page refer to. */
  constructor(private readonly arrays: string[]) {
    try {
      this.stage = new ChangeStage(find("change-scene"));
      this.stage.viewport.onDraw = () => this.follow();
    } catch (error) {
      console.warn(error);
    }
    const on = (id: string, event: string, listener: (event: Event) => void) =>
      find(id).addEventListener(event, listener);
    for (const [name, colour] of Object.entries(COLOURS)) {
      document.documentElement.style.setProperty(`--${name}`, `rgb(${colour.join()})`);
    }
    for (const id of ["lines", "pins"]) {
      on(id, "click", ({ target }) => {
        const number = target instanceof Element ? target.closest("button")?.dataset.line : undefined;
        if (number) this.choose(Number(number), true);
      });
    }
    for (const id of ["layout", "change-through"]) on(id, "input", () => this.arrange());
    on("section-axis", "input", () => this.cutThroughChosen());
    on("section", "input", () => this.cut());
    on("change-whole", "click", () => this.choose(-1, true));
    const readAddress = () => {
      const line = /line=(\d+)/.exec(location.hash)?.[1];
      this.wanted = line ? Number(line) - 1 : undefined;
      this.showWanted();
    };
    addEventListener("hashchange", readAddress);
    readAddress();
  }

  /** Shows a pair of revisions. The camera stays where it is if they `follow` from those that are shown. */
  show(revisions: Revisions, follows = false): void {
    const { names, words, warnings, picture } = revisions;
    const isFirst = !follows || !this.drawn;
    this.revisions = revisions;
    const named = names.map((name, side) => [...(names.length > 1 ? [tag(side)] : []), ` ${name}`]);
    find("change-title").replaceChildren(
      ...named.flatMap((it, k) => (k ? [make("span", "against", "to"), ...it] : it)),
    );
    find("placement").textContent = words.placement ?? "";
    find("lines").replaceChildren(...words.lines.map(item));
    find("conclusion").textContent = words.conclusion;
    const notes = (texts: string[]) => texts.map((text) => make("p", "note", text));
    const folded = make("details", "note", make("summary", "", `Warnings (${warnings.length})`), ...notes(warnings));
    find("change-remarks").replaceChildren(
      ...notes(words.remarks),
      ...(warnings.length > 2 ? [folded] : notes(warnings)),
    );
    if (picture && picture !== this.drawn) {
      this.drawn = picture;
      this.stage?.show(picture, words.lines, this.arrays);
      this.arrange();
      this.mark(-1);
      if (isFirst) this.stage?.viewport.lookAtWhole();
      this.showWanted();
    }
    this.notify("");
  }

  /** Says what is amiss, over the shapes. */
  notify(message: string): void {
    const notice = message || (this.stage ? "" : "This browser has WebGL turned off, so the shapes cannot be shown.");
    Object.assign(find("change-notice"), { textContent: notice, hidden: !notice });
  }

  private showWanted(): void {
    if (this.wanted === undefined || !this.revisions?.picture) return;
    this.choose(this.wanted, false);
    this.wanted = undefined;
  }

  private choose(number: number, flies: boolean): void {
    const line = this.revisions?.words.lines[number];
    this.mark(line ? number : -1);
    if (line) this.stage?.lookAt(line, number, flies);
    else this.stage?.viewport.lookAtWhole(flies);
    this.cutThroughChosen();
  }

  private mark(number: number): void {
    this.chosen = number;
    this.stage?.choose(number);
    const buttons = [...find("lines").children];
    buttons.forEach((button, k) => button.setAttribute("aria-pressed", String(k === number)));
    buttons[number]?.scrollIntoView({ block: "nearest" });
  }

  private arrange(): void {
    const isSingle = this.revisions?.names.length === 1;
    const isOverlaid = isSingle || this.layout.value === "overlaid";
    this.layout.disabled = isSingle;
    this.stage?.arrange(isOverlaid, find<HTMLInputElement>("change-through").checked);
    find("change-panes").classList.toggle("split", !isOverlaid);
    find("change-label-a").replaceChildren(...(isSingle ? [] : isOverlaid ? [tag(1), " over ", tag(0)] : [tag(0)]));
    find("change-label-b").replaceChildren(...(isOverlaid ? [] : [tag(1)]));
  }

  private cutThroughChosen(): void {
    const line = this.revisions?.words.lines[this.chosen];
    if (line && this.axis.value) this.depth.value = String(this.stage?.shareOf(line, Number(this.axis.value)));
    this.cut();
  }

  private cut(): void {
    this.depth.disabled = !this.axis.value;
    this.stage?.cut(this.axis.value ? Number(this.axis.value) : undefined, this.depth.valueAsNumber);
    this.stage?.viewport.redraw();
  }

  /** Keeps the numbers on their changes, and the section open towards the camera. */
  private follow(): void {
    const [{ stage }, pins] = [this, find("pins")];
    if (!stage) return;
    stage.cut(this.axis.value ? Number(this.axis.value) : undefined, this.depth.valueAsNumber);
    const wanted = stage.points.flatMap((point, number) => {
      const isDue = point && (this.chosen < 0 ? number < MOST_PINS : number === this.chosen);
      const places = isDue ? stage.viewport.panes.map((_, pane) => stage.viewport.place(point, pane)) : [];
      return places.flatMap((place) => (place ? [{ number, place }] : []));
    });
    const placed: typeof wanted = [];
    for (const pin of wanted) {
      const [x, y] = pin.place;
      if (placed.every(({ place }) => Math.hypot(place[0] - x, place[1] - y) > PIN_PIXELS)) placed.push(pin);
    }
    // The same buttons stay, so that a click outlives a frame.
    while (pins.children.length > placed.length) pins.lastChild?.remove();
    placed.forEach(({ number, place: [x, y] }, k) => {
      const pin = (pins.children[k] ?? pins.appendChild(make("button", "number"))) as HTMLElement;
      if (pin.dataset.line !== String(number)) [pin.dataset.line, pin.textContent] = [`${number}`, `${number + 1}`];
      pin.style.translate = `${x}px ${y}px`;
    });
  }
}

function item(line: Line, number: number): HTMLElement {
  const words = ({ kind, label, amount, details, lines = [] }: Line): HTMLElement =>
    make(
      "span",
      "words",
      make("span", `kind ${kind}`, label),
      ` ${amount}`,
      make("small", "", details),
      ...lines.map(words),
    );
  const button = make("button", "", make("span", "number", String(number + 1)), words(line));
  button.dataset.line = String(number);
  return button;
}

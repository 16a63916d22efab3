// The page's state, kept after the # of its address, so that a link, a reload and Back all show the same.

/** Numbers are counted from 1, as people see them. */
type Key = "tab" | "model" | "part" | "hidden" | "threshold" | "line" | "place" | "layout" | "section" | "camera";
export type State = Partial<Record<Key, string>>;

const listeners: (() => void)[] = [];
const announce = () => listeners.forEach((listener) => listener());
addEventListener("popstate", announce);

export function state(): State {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/** Listeners are called in the order in which they came. */
export function onState(listener: () => void): void {
  listeners.push(listener);
}

function address(wanted: State): string {
  const given = Object.entries(wanted).filter(([, value]) => value);
  return `#${new URLSearchParams(given).toString().replaceAll("%2C", ",")}`;
}

/** Goes to a new state, from which Back returns. */
export function go(wanted: State): void {
  history[address(wanted) === address(state()) ? "replaceState" : "pushState"](null, "", address(wanted));
  announce();
}

/** Records some of the present state, and tells no listener. */
export function record(more: State): void {
  history.replaceState(null, "", address({ ...state(), ...more }));
}

/** The place in a list that a number of the state names, if the list has it. */
export function placeIn(list: readonly unknown[], number: string | undefined): number | undefined {
  const place = Number(number) - 1;
  return place in list ? place : undefined;
}

// Finding and making elements. Strings only ever become text.

export function find<T extends Element = HTMLElement>(id: string): T {
  const element = document.querySelector<T>(`#${id}`);
  if (!element) throw new Error(`the page has no #${id}`);
  return element;
}

export function make(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** The coloured letter that stands for an operand. */
export function tag(side: number): HTMLElement {
  return make("span", `tag ${"ab"[side]}`, "AB"[side]);
}

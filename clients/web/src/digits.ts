// Numbers for people. Bounds are rounded outward, so that what is shown is as true as what was proven.

export function rounded(x: number, digits: number): string {
  const near = Number(x.toPrecision(digits));
  return near !== 0 && (Math.abs(near) < 1e-5 || Math.abs(near) >= 1e10) ? near.toExponential() : String(near);
}

export function bound(x: number, digits: number, side: "lower" | "upper"): string {
  const near = Number(x.toPrecision(digits));
  const step = 10 ** (Number(x.toExponential().split("e")[1]) + 1 - digits);
  if (side === "lower" ? near <= x : near >= x) return rounded(near, digits);
  return rounded(side === "lower" ? near - step : near + step, digits);
}

/** Both bounds, to the digits that their gap leaves meaningful. */
export function interval(lower: number, upper: number): [string, string] {
  const digits = Math.min(7, Math.ceil(Math.log10(upper / (upper - lower))) + 2);
  return [bound(lower, digits, "lower"), bound(upper, digits, "upper")];
}

/** The number with the fewest digits in an interval, near its middle. */
export function simplest(lower: number, upper: number): string {
  const candidates = [1, 2, 3, 4, 5, 6].map((digits) => rounded((lower + upper) / 2, digits));
  return candidates.find((text) => lower <= Number(text) && Number(text) <= upper) ?? candidates[5];
}

/** A measured length with no more digits than its uncertainty bears out. */
export function within(x: number, uncertainty: number): string {
  return x <= uncertainty ? "0" : simplest(x - uncertainty, x + uncertainty);
}

/** A witness's two points, with the digits that show how they differ, however far from the origin they are. */
export function witness(a: number[], b: number[]): string[] {
  const largest = Math.max(...[...a, ...b].map(Math.abs));
  const [noise, apart] = [1e-12 * largest, Math.max(...a.map((x, k) => Math.abs(x - b[k])))];
  const digits = apart > noise ? Math.max(6, Math.ceil(Math.log10(largest / apart)) + 3) : 6;
  return [a, b].map((point) => `(${point.map((x) => rounded(Math.abs(x) < noise ? 0 : x, digits)).join(", ")})`);
}

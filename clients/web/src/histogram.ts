// How the distances are spread, as bars in the colours' own order.

const BARS = 41;

/** Each vertex's distance, and the area, the length or the one point that it stands for. */
export interface Spread {
  values: Float32Array;
  weights: Float32Array;
}

/** Each bar's share of the whole. What lies beyond either end counts for the last bar there. */
export function shares(spreads: Spread[], low: number, high: number, count: number): number[] {
  const sums = new Array<number>(count).fill(0);
  for (const { values, weights } of spreads) {
    values.forEach((x, k) => {
      sums[Math.max(0, Math.min(count - 1, Math.floor(((x - low) / (high - low)) * count)))] += weights[k];
    });
  }
  const total = sums.reduce((sum, x) => sum + x) || 1;
  return sums.map((sum) => sum / total);
}

/** The size that 99% of the distances are within, so that a scan's strays do not take all the colours. */
export function usualRange({ values }: Spread): number {
  const sizes = values.map(Math.abs).sort();
  return sizes[Math.floor(0.99 * sizes.length)] || (sizes.at(-1) ?? 0);
}

export function showHistogram(element: HTMLElement, spreads: Spread[], low: number, high: number): void {
  const bars = shares(spreads, low, high, BARS);
  element.replaceChildren(
    ...bars.map((share) => {
      const bar = Object.assign(document.createElement("span"), { title: `${Number((100 * share).toPrecision(2))}%` });
      bar.style.height = share > 0 ? `max(1px, ${(100 * share) / Math.max(...bars)}%)` : "0";
      return bar;
    }),
  );
}

/** The mean and the root mean square. */
export function averages(spreads: Spread[]): [number, number] | null {
  let [total, sum, squares] = [0, 0, 0];
  for (const { values, weights } of spreads) {
    values.forEach((x, k) => {
      [total, sum, squares] = [total + weights[k], sum + weights[k] * x, squares + weights[k] * x * x];
    });
  }
  return total > 0 ? [sum / total, Math.sqrt(squares / total)] : null;
}

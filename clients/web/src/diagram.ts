// The free-space diagram of two curves: A runs to the right and B upwards, each by its length.

import type { Picture } from "./model";

const [FREE, BLOCKED] = [
  [255, 255, 255, 255],
  [125, 140, 162, 255],
];
const PIXELS = 560;
/** The borders of cells are drawn while there are no more than this many in view. */
const MOST_LINES = 60;

/** A curve, walked by the share of its length. */
class Walk {
  /** For each vertex, the share at which it is reached. */
  readonly shares: Float64Array;

  constructor(
    private readonly vertices: Float32Array,
    private readonly dimension: number,
  ) {
    const shares = new Float64Array(vertices.length / dimension);
    for (let k = 1; k < shares.length; k++) {
      const start = this.vertex(k - 1);
      shares[k] = shares[k - 1] + Math.hypot(...this.vertex(k).map((x, axis) => x - start[axis]));
    }
    this.shares = shares.map((length) => length / (shares[shares.length - 1] || 1));
  }

  at(share: number): Float32Array {
    let [low, high] = [0, this.shares.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      [low, high] = this.shares[middle] <= share ? [middle, high] : [low, middle];
    }
    const [end, along] = [this.vertex(high), (share - this.shares[low]) / (this.shares[high] - this.shares[low]) || 0];
    return this.vertex(low).map((x, axis) => x + Math.min(1, along) * (end[axis] - x));
  }

  private vertex(k: number): Float32Array {
    return this.vertices.subarray(k * this.dimension, (k + 1) * this.dimension);
  }
}

function distance(p: Float32Array, q: Float32Array, exponent: number): number {
  let [largest, sum] = [0, 0];
  for (let k = 0; k < p.length; k++) largest = Math.max(largest, Math.abs(p[k] - q[k]));
  if (largest === 0 || exponent === Infinity) return largest;
  for (let k = 0; k < p.length; k++) sum += (Math.abs(p[k] - q[k]) / largest) ** exponent;
  return largest * sum ** (1 / exponent);
}

export class Diagram {
  private walks: Walk[] = [];
  private exponent = 2;
  private epsilon = 0;
  /** The part in view: its low corner and its side, as shares. */
  private view = { corner: [0, 0], side: 1 };
  private readonly distances = new Float32Array(PIXELS * PIXELS);

  constructor(private readonly canvas: HTMLCanvasElement) {
    canvas.width = canvas.height = PIXELS;
    const zoom = (event: WheelEvent) => {
      event.preventDefault();
      const side = Math.min(1, Math.max(1e-5, this.view.side * Math.exp(event.deltaY / 400)));
      const pointer = [event.offsetX / canvas.clientWidth, 1 - event.offsetY / canvas.clientHeight];
      this.move(
        pointer.map((share) => share * (this.view.side - side)),
        side,
      );
    };
    canvas.addEventListener("wheel", zoom, { passive: false });
    canvas.addEventListener("pointermove", ({ buttons, movementX, movementY }) => {
      const steps = [-movementX / canvas.clientWidth, movementY / canvas.clientHeight];
      if (buttons)
        this.move(
          steps.map((step) => step * this.view.side),
          this.view.side,
        );
    });
  }

  show({ sheets, dimension }: Picture, norm: string): void {
    this.walks = sheets.map(({ vertices }) => new Walk(vertices, dimension));
    this.exponent = norm === "linf" ? Infinity : Number(norm.slice(1));
    this.move([0, 0], this.view.side);
  }

  setEpsilon(epsilon: number): void {
    this.epsilon = epsilon;
    this.draw();
  }

  private move(steps: number[], side: number): void {
    const corner = this.view.corner.map((share, axis) => Math.min(1 - side, Math.max(0, share + steps[axis])));
    this.view = { corner, side };
    const [across, up] = this.walks.map((walk, axis) =>
      Array.from({ length: PIXELS }, (_, k) => walk.at(corner[axis] + (side * k) / (PIXELS - 1))),
    );
    up.reverse().forEach((q, row) => {
      across.forEach((p, column) => (this.distances[row * PIXELS + column] = distance(p, q, this.exponent)));
    });
    this.draw();
  }

  private draw(): void {
    const [context, image] = [this.canvas.getContext("2d"), new ImageData(PIXELS, PIXELS)];
    if (!context) return;
    this.distances.forEach((apart, k) => image.data.set(apart <= this.epsilon ? FREE : BLOCKED, 4 * k));
    context.putImageData(image, 0, 0);
    context.fillStyle = "#1b233030";
    this.walks.forEach(({ shares }, axis) => {
      const places = shares.map((share) => (PIXELS * (share - this.view.corner[axis])) / this.view.side);
      const lines = places.filter((place) => place > 0 && place < PIXELS);
      for (const place of lines.length <= MOST_LINES ? lines : []) {
        if (axis === 0) context.fillRect(place, 0, 1, PIXELS);
        else context.fillRect(0, PIXELS - place, PIXELS, 1);
      }
    });
  }
}

/** Arrays on their way in, and intervals on their way out. */

import { endianness } from "node:os";

import type { NumberType, Packed, Result } from "./protocol";

type Numbers = Float64Array | Float32Array | Uint32Array | Int32Array | Uint16Array | readonly number[];

/** Flat numbers as a source's `vertices` or `triangles`, in binary. */
export function pack(flat: Numbers, columns = 3): Packed {
  const numbers = flat instanceof Uint16Array ? Uint32Array.from(flat) : "buffer" in flat ? flat : Float64Array.from(flat);
  let bytes = Buffer.from(numbers.buffer, numbers.byteOffset, numbers.byteLength);
  if (endianness() === "BE") bytes = Buffer.from(bytes)[numbers.BYTES_PER_ELEMENT === 8 ? "swap64" : "swap32"]();
  const type = numbers[Symbol.toStringTag].replace("Array", "").toLowerCase() as NumberType;
  return { base64: bytes.toString("base64"), type, columns };
}

/** A result's interval, rounded outward to some significant digits: "2.9999 – 3.0001 mm", "≥ 8.5" or "infinite". */
export function formatInterval({ lower, upper, status, unit, deviationEstimated }: Result, digits = 5): string {
  if (status === "infinite") return "infinite";
  const low = rounded(lower, digits, -1);
  const suffix = (unit ? ` ${unit}` : "") + (deviationEstimated ? " (estimated)" : "");
  if (upper === null) return `≥ ${low}${suffix}`;
  const high = rounded(upper, digits, 1);
  return `${low === high ? low : `${low} – ${high}`}${suffix}`;
}

function rounded(bound: number, digits: number, direction: 1 | -1): string {
  const nearest = Number(bound.toPrecision(digits));
  if ((nearest - bound) * direction >= 0) return String(nearest);
  const step = 10 ** (Math.floor(Math.log10(bound)) + 1 - digits);
  return String(Number((nearest + direction * step).toPrecision(digits)));
}

// Arrays as frechetd packs them.

/** In a saved page, `base64` is a place in the page's list of arrays. */
export interface Packed {
  base64: string | number;
}

export function bytesOf({ base64 }: Packed, arrays: string[]): ArrayBuffer {
  const characters = atob(typeof base64 === "number" ? arrays[base64] : base64);
  const result = new Uint8Array(characters.length);
  for (let k = 0; k < result.length; k++) result[k] = characters.charCodeAt(k);
  return result.buffer;
}

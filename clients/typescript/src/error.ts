import type { ErrorKind } from "./protocol";

/** A request failed. `kind` is the protocol's `data.kind`, or "disconnected" if there is no daemon to ask. */
export class FrechetdError extends Error {
  override readonly name = "FrechetdError";

  constructor(
    message: string,
    readonly kind: ErrorKind | "disconnected",
  ) {
    super(message);
  }
}

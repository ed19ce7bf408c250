import { formatCount, InputError } from "./input-error.js";

/** Keeps the WebAssembly heap under 2 GB, beyond which embind's memory views break. */
export const WORD_LIMIT = 50_000_000;
export const TRACE_LIMIT = 10_000;
/** A text field grows sluggish beyond this. */
export const FIELD_LIMIT = 100_000;

export function checkLength(length: number, limit: number, purpose: string): void {
  if (length > limit) {
    throw new InputError(
      `The word has ${formatCount(length)} symbols; the limit for ${purpose} is ${formatCount(limit)}.`,
      { code: "too-long" },
    );
  }
}

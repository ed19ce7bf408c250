import { formatCount, invalidOption, plural, quote } from "../word/input-error.js";
import type { Word } from "../word/symbols.js";

/** Checks the option `into`, and gives what copies a result there. */
export function fillerOf(
  into: Uint32Array | undefined,
  word: Word,
): ((result: Uint32Array) => Uint32Array) | undefined {
  if (into === undefined) return undefined;
  // By tag, since `instanceof` fails for arrays from another frame or VM context.
  if (!ArrayBuffer.isView(into) || into[Symbol.toStringTag] !== "Uint32Array") {
    throw invalidOption(`"into" must be a Uint32Array; it is ${quote(into)}.`);
  }
  if (ArrayBuffer.isView(word) && overlap(into, word)) {
    throw invalidOption(`"into" overlaps the word in memory; give it an array of its own.`);
  }
  // How many symbols a text has is known only once it is encoded.
  return (result) => {
    if (into.length < result.length) {
      throw invalidOption(
        `"into" is too short: its length is ${formatCount(into.length)}, and the word has ${plural(result.length, "symbol")}.`,
      );
    }
    into.set(result);
    return into.subarray(0, result.length);
  };
}

function overlap(a: ArrayBufferView, b: ArrayBufferView): boolean {
  const end = Math.min(a.byteOffset + a.byteLength, b.byteOffset + b.byteLength);
  return a.buffer === b.buffer && Math.max(a.byteOffset, b.byteOffset) < end;
}

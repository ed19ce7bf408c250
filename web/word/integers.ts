import { formatCount, InputError, quote } from "./input-error.js";
import { checkLength, WORD_LIMIT } from "./limits.js";

/** Reads `3 1 4` or `3, 1, 4`, with or without brackets around the list. */
export function parseIntegers(text: string, role: "word" | "alphabet" = "word"): number[] {
  const integers: number[] = [];
  for (const [item] of text.replace(/^\s*\[|]\s*$/g, "").matchAll(/[^\s,;]+/g)) {
    const value = Number(item);
    if (!/^\d+$/.test(item) || !Number.isSafeInteger(value)) {
      throw new InputError(
        `Item ${formatCount(integers.length + 1)} of the ${role} is ${quote(item)}, not an integer from 0 to 2^53 − 1.`,
        { code: `invalid-${role}` },
      );
    }
    checkLength(integers.push(value), WORD_LIMIT, "any word");
  }
  return integers;
}

import { formatCount, InputError, quote } from "./input-error.js";
import { checkLength, WORD_LIMIT } from "./limits.js";

/** Such as `w = `, `w_1 := `, Sage's `word: ` or Jupyter's `Out[3]: `. */
export const LABEL =
  /^(?:\p{L}[\d_{}'′]{0,4}\s*:?=|\w{1,20} :?= |(?:word|string|text|seq|sequence|input|Out\[\d+\]|\p{L}(?=: )):)\s*/iu;

/** A list less what Python, NumPy or Sage prints around it and its items: `array([3, 1], dtype=int8)`. */
export function listItems(text: string): string {
  const list = text.trim().replace(LABEL, "");
  const inside = /^(?:[\w.]*\()?[[{]([^[\]{}]*)[\]}](?:(?:,[^[\]]*)?\))?$|^\(([^()]*)\)$/.exec(
    list,
  );
  if (!inside) return list;
  return (inside[1] ?? inside[2]).replace(/\bnp\.u?int\d+\((\d+)\)|\b(\d+)\.0*(?![\d.])/g, "$1$2");
}

/** Reads `3 1 4` or `3, 1, 4`, bare or as a program prints it. A bracket may be yet to be typed. */
export function parseIntegers(text: string, role: "word" | "alphabet" = "word"): number[] {
  const integers: number[] = [];
  for (const [item] of listItems(text)
    .replace(/^\[|]$/g, "")
    .matchAll(/[^\s,;]+/g)) {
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

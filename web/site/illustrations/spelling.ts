// Pieces of the word, for a sentence.
import type { Notation } from "../../model/notation.js";
import type { Meaning, Span } from "../../model/prose.js";
import { excerpt } from "../../word/glyphs.js";

/** Columns `from` up to `to`, sentinels included. */
export function spell(n: Notation, from: number, to: number, meaning?: Meaning): Span {
  const [first, last] = [Math.max(from, n.offset), Math.min(to, n.size - n.offset)];
  const letters = excerpt(n.word, first - n.offset, last - n.offset, 16);
  return {
    text: `${from < first ? "#" : ""}${letters}${to > last ? "$" : ""}`,
    meaning,
    isSymbols: true,
  };
}

export function letter(n: Notation, i: number): Span {
  return { text: n.symbol(i), isSymbols: true };
}

export function kindOf(n: Notation): string {
  return n.mode === "inverse" ? "an inverse Lyndon word" : "a Lyndon word";
}

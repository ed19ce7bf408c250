import { inlineGlyph, verbatim } from "../word/glyphs.js";
import type { EncodedWord } from "../word/ranks.js";

export interface Order {
  /** The symbols that occur, smallest first. */
  readonly symbols: readonly number[];
  /** `a < b < … < z` */
  readonly summary: string;
}

export function orderOf({ symbols, ranks, isText }: EncodedWord): Order {
  const byRank = new Map<number, number>();
  for (let i = 0; i < ranks.length; i++) byRank.set(ranks[i], symbols[i]);
  const ordered = [...byRank].sort(([a], [b]) => a - b).map(([, symbol]) => symbol);
  const shown = ordered.length > 4 ? [ordered[0], ordered[1], undefined, ordered.at(-1)] : ordered;
  return {
    symbols: ordered,
    summary: shown
      .map((symbol) => (symbol === undefined ? "…" : inlineGlyph(symbol, { isText })))
      .join(" < "),
  };
}

/** The `alphabet` attribute for the opposite order. */
export function reversedAlphabet({ symbols }: Order, isText: boolean): string {
  return verbatim({ symbols: symbols.toReversed(), isText }, 0, symbols.length);
}

import type { Analysis, Mode } from "../../engine/analysis.js";
import type { Core, WordOrder } from "../../engine/core.js";
import type { Tape } from "../../engine/steps.js";
import { Notation } from "../../model/notation.js";
import { Grid } from "../../scene/grid.js";
import { type EncodedWord, encode, type Ranks, reverseOrder } from "../../word/ranks.js";

/** The symbols `from` up to `to` of the word itself, 0-based. */
export type FactorBounds = readonly [from: number, to: number];

/** A short word, and the engine's answers to what lessons and exercises ask about its factors. */
export class ShortWord {
  readonly length: number;
  readonly #encoded: EncodedWord;
  readonly #core: Core;
  readonly #isNarrow: boolean;

  /** On a narrow screen the word is drawn in narrow columns, so that its letters need not shrink. */
  constructor(core: Core, text: string, isNarrow = false) {
    this.#isNarrow = isNarrow;
    this.#core = core;
    this.#encoded = encode(text);
    this.length = this.#encoded.ranks.length;
  }

  notation(isFramed: boolean, mode: Mode = "inverse"): Notation {
    return new Notation(this.#encoded, mode, 1, isFramed);
  }

  /** The columns of the whole word. */
  grid(notation: Notation): Grid {
    const column = notation.size > 18 ? 32 : 42;
    return new Grid(notation, Grid.whole(notation, this.#isNarrow ? 28 : column));
  }

  /** Those of `grid` or, on a narrow screen, only the columns `first` to `last`. */
  gridAround(notation: Notation, first: number, last: number): Grid {
    const whole = this.grid(notation);
    if (!this.#isNarrow) return whole;
    const { column } = whole;
    const width = whole.width - (notation.size - 1 - last + first) * column;
    return new Grid(notation, { width, scroll: 0, column, line: { first, last, isLast: true } });
  }

  /** Of the factor on its own, framed. */
  analysis(mode: Mode = "inverse", factor?: FactorBounds): Analysis {
    return this.#core.analyze(this.#ranks(factor), mode === "inverse");
  }

  /** Counted from the start of the factor. */
  icflCuts(factor?: FactorBounds): number[] {
    return [...this.#core.cuts(this.#ranks(factor), true)];
  }

  /** Of CFL under the reversed order of the alphabet. */
  reversedCuts(): number[] {
    return [...this.#core.cuts(reverseOrder(this.#encoded.ranks), false)];
  }

  /** The recorded run of LCE-NGS. */
  trace(): Tape {
    return this.#core.traceLce(this.#encoded.ranks, true);
  }

  /** Orders two factors as a dictionary does or, if `isClosed`, as if each ended in `$`. */
  compare(u: FactorBounds, v: FactorBounds, isClosed = false): WordOrder {
    return this.#core.compare(this.#ranks(u), this.#ranks(v), isClosed);
  }

  /** The lengths of the factor's nonempty borders, longest first. */
  borders(factor?: FactorBounds): number[] {
    return [...this.#core.borders(this.#ranks(factor))];
  }

  /** For each position of the framed word, how many suffixes are smaller than its own. */
  suffixRanks(factor?: FactorBounds): number[] {
    return [...this.#core.suffixRanks(this.#ranks(factor))];
  }

  #ranks([from, to]: FactorBounds = [0, this.length]): Ranks {
    return this.#encoded.ranks.subarray(from, to);
  }
}

/** `cuts` runs from 0 to the word's length. */
export function piecesOf(cuts: readonly number[]): FactorBounds[] {
  return cuts.slice(1).map((to, k) => [cuts[k], to]);
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, k) => from + k);
}

import type { Analysis, Mode } from "../../engine/analysis.js";
import type { Core } from "../../engine/core.js";
import { Notation } from "../../model/notation.js";
import { type EncodedWord, encode } from "../../word/ranks.js";

/** The symbols `from` up to `to` of the word itself, 0-based. */
export type Stretch = readonly [from: number, to: number];

export interface Comparison {
  /** The length of the common prefix. */
  readonly shared: number;
  /** Negative if the first word is smaller, 0 if the two are equal. */
  readonly sign: number;
}

/** A short word, and the engine's answers to what lessons and exercises ask about its factors. */
export class Specimen {
  readonly word: EncodedWord;
  readonly length: number;
  readonly #core: Core;

  constructor(core: Core, text: string) {
    this.#core = core;
    this.word = encode(text);
    this.length = this.word.ranks.length;
  }

  notation(isFramed: boolean, mode: Mode = "inverse"): Notation {
    return new Notation(this.word, mode, 1, isFramed);
  }

  /** Of the factor on its own, framed. */
  analysis(mode: Mode = "inverse", [from, to]: Stretch = [0, this.length]): Analysis {
    return this.#core.analyze(this.word.ranks.slice(from, to), mode === "inverse");
  }

  icflCuts(): number[] {
    return [...this.#core.cuts(this.word.ranks, true)];
  }

  /**
   * Orders two factors as a dictionary does or, if `isClosed`, as if each ended in `$`.
   *
   * The engine reports LCEs only along edges, so the two are written one after the other, each behind
   * a new greatest letter. Nothing between those two letters is greater, so an edge joins them.
   */
  compare(u: Stretch, v: Stretch, isClosed = false): Comparison {
    const { ranks } = this.word;
    const top = Math.max(0, ...ranks) + 1;
    const [lead, end] = [top + 2, isClosed ? top + 1 : 0];
    const [left, right] = [u, v].map(([from, to]) => [
      lead,
      ...Array.from(ranks.subarray(from, to), (rank) => rank + 1),
      end,
    ]);
    const { next, nlce, plce } = this.#core.analyze(Uint32Array.from([...left, ...right]), true);
    const second = left.length + 1;
    const isSmaller = next[1] === second;
    const lce = isSmaller ? nlce[1] : plce[second];
    if (lce === left.length) return { shared: lce - 2, sign: 0 };
    return { shared: lce - 1, sign: isSmaller ? -1 : 1 };
  }

  /** The lengths of the factor's nonempty borders, longest first. */
  borders([from, to]: Stretch = [0, this.length]): number[] {
    return range(from + 1, to)
      .filter((start) => this.compare([from, to], [start, to]).shared === to - start)
      .map((start) => to - start);
  }

  /** For each position of the framed word, how many suffixes are smaller than its own. */
  suffixRanks(): number[] {
    const { length } = this;
    const sorted = range(0, length).sort(
      (i, j) => this.compare([i, length], [j, length], true).sign,
    );
    return [length + 1, ...range(0, length).map((i) => sorted.indexOf(i)), length];
  }
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, k) => from + k);
}

import type { Mode } from "../engine/analysis.js";
import { excerpt, inlineGlyph, type Spelling } from "../word/glyphs.js";
import { type Meaning, type Prose, type Span, say } from "./prose.js";

/** The words and signs that change with the mode. `loses` is the while loop's test. */
export const TERMS = {
  inverse: {
    lambda: "λ⁻¹",
    lyndon: "inverse Lyndon",
    greater: "greater",
    smaller: "smaller",
    loses: "<",
    wins: ">",
    next: "NGS",
    prev: "PGS",
    nlce: "border",
    factorization: "ICFL",
  },
  standard: {
    lambda: "λ",
    lyndon: "Lyndon",
    greater: "smaller",
    smaller: "greater",
    loses: ">",
    wins: "<",
    next: "NSS",
    prev: "PSS",
    nlce: "nlce",
    factorization: "CFL",
  },
} as const;

/** How a view writes things down. Positions come in 0-based, over x = #w$ if framed, else over w. */
export class Notation {
  constructor(
    readonly word: Spelling,
    readonly mode: Mode,
    readonly base: 0 | 1,
    readonly framed: boolean,
  ) {}

  get terms(): (typeof TERMS)[Mode] {
    return TERMS[this.mode];
  }

  /** The position of the word's first symbol. */
  get offset(): number {
    return this.framed ? 1 : 0;
  }

  get size(): number {
    return this.word.symbols.length + 2 * this.offset;
  }

  /** A position as displayed. */
  at(i: number): number {
    return i + this.base;
  }

  sentinel(i: number): "#" | "$" | undefined {
    if (!this.framed) return undefined;
    if (i === 0) return "#";
    return i === this.size - 1 ? "$" : undefined;
  }

  /** A typed # or $ is quoted, to tell it from a sentinel. */
  symbol(i: number): string {
    return (
      this.sentinel(i) ??
      inlineGlyph(this.word.symbols[i - this.offset], this.word).replace(/^[#$]$/, "‘$&’")
    );
  }

  /** `x[4] = b` */
  entry(i: number): Prose {
    return say`${this.framed ? "x" : "w"}[${this.at(i)}]\u00a0=\u00a0${{ text: this.symbol(i), isSymbols: true }}`;
  }

  /** Symbols `from` up to `to`, none of them a sentinel. */
  factor(from: number, to: number, meaning?: Meaning, most?: number): Span {
    return {
      text: excerpt(this.word, from - this.offset, to - this.offset, most),
      meaning,
      isSymbols: true,
    };
  }
}

import type { Analysis, Mode } from "../engine/analysis.js";
import type { Core } from "../engine/core.js";
import { parseIntegers } from "../word/integers.js";
import { checkLength, TRACE_LIMIT } from "../word/limits.js";
import { type EncodedWord, encode, reverseOrder } from "../word/ranks.js";
import { type Order, orderOf } from "./order.js";
import { createRun, type Run } from "./run.js";
import { type WordRuns, wordRuns } from "./word-runs.js";

/** Each run is an object, and each frame looks through them all. */
const RUNS_LIMIT = 100_000;

interface TypedWord {
  readonly word: string;
  readonly alphabet: string;
  readonly symbols: "text" | "integers";
}

/** A word, and what the engine has said about it. Each result is asked for once, when first needed. */
export class AnalysedWord {
  readonly word: EncodedWord;
  readonly #core: Core;
  readonly #source: TypedWord;
  readonly #results = new Map<string, unknown>();

  constructor(core: Core, source: TypedWord) {
    this.#core = core;
    this.#source = source;
    this.word =
      source.symbols === "integers"
        ? encode(parseIntegers(source.word), parseIntegers(source.alphabet, "alphabet"))
        : encode(source.word, source.alphabet);
  }

  matches({ word, alphabet, symbols }: TypedWord): boolean {
    return (
      word === this.#source.word &&
      alphabet === this.#source.alphabet &&
      symbols === this.#source.symbols
    );
  }

  order(): Order {
    return this.#once("order", () => orderOf(this.word));
  }

  analysis(mode: Mode): Analysis {
    return this.#once(`analysis ${mode}`, () =>
      this.#core.analyze(this.word.ranks, mode === "inverse"),
    );
  }

  /** Of ICFL in the inverse mode, of CFL in the standard one. */
  cuts(mode: Mode): Uint32Array {
    return this.#once(`cuts ${mode}`, () => this.#core.cuts(this.word.ranks, mode === "inverse"));
  }

  /** Of CFL under the reversed order of the alphabet. */
  reversedCuts(): Uint32Array {
    return this.#once("reversed cuts", () => this.#core.cuts(reverseOrder(this.word.ranks), false));
  }

  /** How many positions have a border, so that next − i falls short of λ⁻¹. */
  borderedCount(): number {
    return this.#once("bordered", () =>
      this.analysis("inverse").nlce.reduce((count, border) => count + Math.sign(border), 0),
    );
  }

  runs(): WordRuns {
    checkLength(this.word.ranks.length, RUNS_LIMIT, "the Runs view");
    return this.#once("runs", () => wordRuns(this.#core.rootedRuns(this.word.ranks)));
  }

  lceRun(mode: Mode): Run {
    return this.#run("traceLce", mode, "reuse");
  }

  factorRun(mode: Mode): Run {
    return this.#run("traceFactors", mode, "factor");
  }

  #run(trace: "traceLce" | "traceFactors", mode: Mode, landmark: Run["landmark"]): Run {
    checkLength(this.word.ranks.length, TRACE_LIMIT, "stepping");
    return this.#once(`${trace} ${mode}`, () =>
      createRun(this.#core[trace](this.word.ranks, mode === "inverse"), landmark),
    );
  }

  #once<T>(key: string, compute: () => T): T {
    if (!this.#results.has(key)) this.#results.set(key, compute());
    return this.#results.get(key) as T;
  }
}

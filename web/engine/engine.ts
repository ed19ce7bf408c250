import { InputError, quote } from "../word/input-error.js";
import { checkLength, TRACE_LIMIT, WORD_LIMIT } from "../word/limits.js";
import { type EncodedWord, encode } from "../word/ranks.js";
import { type Symbols, textOf, type Word } from "../word/symbols.js";
import type { Analysis, Mode, RunArrays } from "./analysis.js";
import { type Core, loadCore } from "./core.js";
import { lastStep, type Step, stepAt } from "./steps.js";

export interface WordOptions {
  /** The symbols in ascending order. Without it, they are ordered by value. */
  alphabet?: Word;
}

export interface RunOptions extends WordOptions {
  mode?: Mode;
}

export interface RunsOptions extends WordOptions {
  /** Leaves out the runs of fewer symbols. */
  minLength?: number;
}

/** A factor is of the same kind as its word. */
export type Factor<W extends Word> = W extends string
  ? string
  : W extends Uint8Array
    ? Uint8Array
    : W extends Uint16Array
      ? Uint16Array
      : W extends Uint32Array
        ? Uint32Array
        : number[];

export interface Factorization<F> extends Iterable<F> {
  /** 0, where each later factor starts, and the word's length. */
  readonly cuts: Uint32Array;
}

export interface Runs extends RunArrays, Iterable<{ start: number; end: number; period: number }> {}

export interface Engine {
  inverseLyndonArray(word: Word, options?: WordOptions): Uint32Array;
  lyndonArray(word: Word, options?: WordOptions): Uint32Array;
  icfl<W extends Word>(word: W, options?: WordOptions): Factorization<Factor<W>>;
  cfl<W extends Word>(word: W, options?: WordOptions): Factorization<Factor<W>>;
  /** The maximal repetitions. */
  runs(word: Word, options?: RunsOptions): Runs;
  analyze(word: Word, options?: RunOptions): Analysis;
  /** The run of `analyze`, step by step. An index is the `step` of a link or an element. */
  trace(word: Word, options?: RunOptions): Step[];
}

let engine: Engine | undefined;

export async function load(): Promise<Engine> {
  const core = await loadCore();
  engine ??= createEngine(core);
  return engine;
}

function createEngine(core: Core): Engine {
  return {
    inverseLyndonArray: (word, options) => core.lambda(read(word, options).ranks, true),
    lyndonArray: (word, options) => core.lambda(read(word, options).ranks, false),
    icfl: (word, options) => factorize(core, read(word, options), true),
    cfl: (word, options) => factorize(core, read(word, options), false),
    runs: (word, options) => listRuns(core.runs(read(word, options).ranks, minLengthOf(options))),
    analyze: (word, options) => core.analyze(read(word, options).ranks, isInverse(options)),
    trace(word, options) {
      const { ranks } = read(word, options);
      checkLength(ranks.length, TRACE_LIMIT, "a trace");
      const tape = core.traceLce(ranks, isInverse(options));
      return Array.from({ length: lastStep(tape) + 1 }, (_, index) => stepAt(tape, index));
    },
  };
}

function read(word: Word, options: WordOptions | undefined): EncodedWord {
  if (options !== undefined && typeof options !== "object") {
    throw new InputError(`The options must be an object; they are ${quote(options)}.`, {
      code: "invalid-option",
    });
  }
  return encode(word, options?.alphabet);
}

function isInverse(options: RunOptions | undefined): boolean {
  const mode = options?.mode ?? "inverse";
  if (mode !== "inverse" && mode !== "standard") {
    throw new InputError(`The mode must be "inverse" or "standard"; it is ${quote(mode)}.`, {
      code: "invalid-option",
    });
  }
  return mode === "inverse";
}

function minLengthOf(options: RunsOptions | undefined): number {
  const minLength = options?.minLength ?? 0;
  if (!Number.isInteger(minLength) || minLength < 0) {
    throw new InputError(`"minLength" must be a non-negative integer; it is ${quote(minLength)}.`, {
      code: "invalid-option",
    });
  }
  return Math.min(minLength, WORD_LIMIT + 1);
}

function listRuns({ starts, ends, periods }: RunArrays): Runs {
  return {
    starts,
    ends,
    periods,
    *[Symbol.iterator]() {
      for (let k = 0; k < starts.length; k++) {
        yield { start: starts[k], end: ends[k], period: periods[k] };
      }
    },
  };
}

function factorize<F>(core: Core, word: EncodedWord, inverse: boolean): Factorization<F> {
  const cuts = core.cuts(word.ranks, inverse);
  // Factors are made later, by when the caller may have changed its array.
  const symbols = word.isText ? word.symbols : copy(word.symbols);
  const part = word.isText ? textOf : copy;
  return {
    cuts,
    *[Symbol.iterator]() {
      for (let k = 1; k < cuts.length; k++) yield part(symbols, cuts[k - 1], cuts[k]) as F;
    },
  };
}

/** A Node Buffer's own `slice` would share its memory. */
function copy(symbols: Symbols, from = 0, to: number = symbols.length): Symbols {
  return Array.isArray(symbols)
    ? symbols.slice(from, to)
    : Uint8Array.prototype.slice.call(symbols, from, to);
}

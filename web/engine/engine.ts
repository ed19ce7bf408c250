import { invalidOption, quote } from "../word/input-error.js";
import { checkLength, TRACE_LIMIT, WORD_LIMIT } from "../word/limits.js";
import { encode, type Ranks } from "../word/ranks.js";
import type { Word } from "../word/symbols.js";
import type { Analysis, Mode, RunArrays } from "./analysis.js";
import { type Core, loadCore } from "./core.js";
import { type Factor, type Factorization, factorization, iterable } from "./factorization.js";
import { fillerOf } from "./into.js";
import { lastStep, type Step, stepAt } from "./steps.js";

export interface WordOptions {
  /** The symbols in ascending order. Without it, they are ordered by value. */
  alphabet?: Word;
}

export interface ArrayOptions extends WordOptions {
  /** Takes the result, which saves allocating one. It may be longer than the word. */
  into?: Uint32Array;
}

export interface RunOptions extends WordOptions {
  mode?: Mode;
}

export interface RunsOptions extends WordOptions {
  /** Leaves out the runs of fewer symbols. */
  minLength?: number;
}

export interface Runs extends RunArrays, Iterable<{ start: number; end: number; period: number }> {}

export interface Engine {
  inverseLyndonArray(word: Word, options?: ArrayOptions): Uint32Array;
  lyndonArray(word: Word, options?: ArrayOptions): Uint32Array;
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
  const array = (inverse: boolean) => (word: Word, options?: ArrayOptions) =>
    core.lambda(orderedWord(word, options), inverse, fillerOf(options?.into, word));
  const factors =
    (inverse: boolean) =>
    <W extends Word>(word: W, options?: WordOptions) =>
      factorization(word, core.cuts(orderedWord(word, options), inverse));
  return {
    inverseLyndonArray: array(true),
    lyndonArray: array(false),
    icfl: factors(true),
    cfl: factors(false),
    runs: (word, options) => listRuns(core.runs(orderedWord(word, options), minLengthOf(options))),
    analyze: (word, options) => core.analyze(ranksOf(word, options), isInverse(options)),
    trace(word, options) {
      const ranks = ranksOf(word, options);
      checkLength(ranks.length, TRACE_LIMIT, "a trace");
      const tape = core.traceLce(ranks, isInverse(options));
      return Array.from({ length: lastStep(tape) + 1 }, (_, index) => stepAt(tape, index));
    },
  };
}

function alphabetOf(options: WordOptions | undefined): Word | undefined {
  if (options !== undefined && typeof options !== "object") {
    throw invalidOption(`The options must be an object; they are ${quote(options)}.`);
  }
  return options?.alphabet;
}

function ranksOf(word: Word, options: WordOptions | undefined): Ranks {
  return encode(word, alphabetOf(options)).ranks;
}

/** Text and bytes in their own order go straight to the core: on a read, `encode` would cost as much. */
function orderedWord(word: Word, options: WordOptions | undefined): Ranks | string {
  const isPlain =
    typeof word === "string" || (word instanceof Uint8Array && word.length <= WORD_LIMIT);
  return isPlain && alphabetOf(options) === undefined ? word : ranksOf(word, options);
}

function isInverse(options: RunOptions | undefined): boolean {
  const mode = options?.mode ?? "inverse";
  if (mode !== "inverse" && mode !== "standard") {
    throw invalidOption(`The mode must be "inverse" or "standard"; it is ${quote(mode)}.`);
  }
  return mode === "inverse";
}

function minLengthOf(options: RunsOptions | undefined): number {
  const minLength = options?.minLength ?? 0;
  if (!Number.isInteger(minLength) || minLength < 0) {
    throw invalidOption(`"minLength" must be a non-negative integer; it is ${quote(minLength)}.`);
  }
  return Math.min(minLength, WORD_LIMIT + 1);
}

function listRuns(arrays: RunArrays): Runs {
  return iterable(arrays, () => eachRun(arrays));
}

function* eachRun({ starts, ends, periods }: RunArrays) {
  for (let k = 0; k < starts.length; k++)
    yield { start: starts[k], end: ends[k], period: periods[k] };
}

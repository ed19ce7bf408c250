import type { Ranks } from "../word/ranks.js";
import type { Analysis, Counters, RunArrays } from "./analysis.js";
import { Desk, type Handle } from "./desk.js";

/** What `Core.time` can time: Algorithm 1 in its two parts, and the tuned path that replaces both. */
export const PARTS = { mainLoop: 0, recovery: 1, kernel: 2 } as const;

export interface WordOrder {
  /** The length of the common prefix. */
  readonly shared: number;
  /** -1, 0 or 1 as the first word is smaller, equal or greater. */
  readonly sign: number;
}

/** Runs, each with the next-edge that found it. */
export interface RootedRuns extends RunArrays {
  /** The edge leads from here to one period on. 0-based over the word, within the first period. */
  readonly roots: Uint32Array;
  /** 1 for an edge of the inverse mode, 0 for one of the standard mode. */
  readonly inverse: Uint32Array;
}

/** The functions of wasm/bindings.cpp. They trust their input. Text is ordered by code point. */
export interface Core {
  /** `keep` copies the array out of the heap, and may not call the core. */
  lambda(
    word: Ranks | string,
    inverse: boolean,
    keep?: (lambda: Uint32Array) => Uint32Array,
  ): Uint32Array;
  cuts(word: Ranks | string, inverse: boolean): Uint32Array;
  /** Those of at least `minLength` symbols, which must be below 2³¹. */
  runs(word: Ranks | string, minLength: number): RunArrays;
  /** Always by Algorithm 1, so for words of the element's lengths. */
  rootedRuns(ranks: Ranks): RootedRuns;
  analyze(ranks: Ranks, inverse: boolean): Analysis;
  /** The arrays of `analyze` that a picture needs, by the kernel where it takes the word. */
  structure(ranks: Ranks, inverse: boolean): Omit<Analysis, "plce" | "counters">;
  traceLce(ranks: Ranks, inverse: boolean): Int32Array;
  traceFactors(ranks: Ranks, inverse: boolean): Int32Array;
  /** These three are for short words only: see detail/short_words.hpp. */
  compare(u: Ranks, v: Ranks, isClosed: boolean): WordOrder;
  borders(ranks: Ranks): Int32Array;
  suffixRanks(ranks: Ranks): Int32Array;
  /** Milliseconds a run, as the mean of `repeats` runs. Copying the word in is not timed. */
  time(
    ranks: Ranks,
    inverse: boolean,
    part: (typeof PARTS)[keyof typeof PARTS],
    repeats: number,
  ): number;
  /** The counters of `analyze`, without its arrays. */
  count(ranks: Ranks, inverse: boolean): Counters;
  /** The same when each query is scanned from its start. `comparisons > cap` means it was cut short. */
  countPlain(ranks: Ranks, inverse: boolean, cap: number): Counters;
  /** False if the word takes Algorithm 1, at once or by a hand-over. */
  staysOnKernel(ranks: Ranks, inverse: boolean): boolean;
}

/** These return a view of the heap, which is good until the next call. */
type Viewing = "lambda" | "cuts" | "runs" | "rootedRuns";

/** The same functions as embind gives them. Each takes the word on the desk first. */
export type CompiledCore = { clearDesk(bytes: number): Uint8Array } & {
  [Name in keyof Core]: (
    word: Handle,
    ...rest: unknown[]
  ) => Name extends Viewing ? Uint32Array : ReturnType<Core[Name]>;
};

/** Copies a table's columns, which lie one after another. */
function columns(table: Uint32Array, count: number): Uint32Array[] {
  const length = table.length / count;
  const copies = [];
  for (let k = 0; k < count; k++) copies.push(table.slice(k * length, (k + 1) * length));
  return copies;
}

export function coreOf(bindings: CompiledCore): Core {
  const desk = new Desk(bindings.clearDesk);
  const onAny =
    <T>(call: (word: Handle, ...rest: unknown[]) => T) =>
    (word: Ranks | string, ...rest: unknown[]): T =>
      desk.use(word, (handle) => call(handle, ...rest));
  // These are compiled for 32-bit symbols only.
  const onWide =
    <T>(call: (word: Handle, ...rest: unknown[]) => T) =>
    (ranks: Ranks, ...rest: unknown[]): T =>
      onAny(call)(new Uint32Array(ranks), ...rest);
  return {
    lambda: (word, inverse, keep = (lambda) => lambda.slice()) =>
      desk.use(word, (handle) => keep(bindings.lambda(handle, inverse))),
    cuts: (word, inverse) => desk.use(word, (handle) => bindings.cuts(handle, inverse).slice()),
    runs: (word, minLength) =>
      desk.use(word, (handle) => {
        const [starts, ends, periods] = columns(bindings.runs(handle, minLength), 3);
        return { starts, ends, periods };
      }),
    rootedRuns: onWide((handle) => {
      const [starts, ends, periods, roots, inverse] = columns(bindings.rootedRuns(handle), 5);
      return { starts, ends, periods, roots, inverse };
    }),
    analyze: onAny(bindings.analyze),
    structure: onAny(bindings.structure),
    traceLce: onWide(bindings.traceLce),
    traceFactors: onWide(bindings.traceFactors),
    compare: (u, v, isClosed) =>
      onAny(bindings.compare)(Uint32Array.of(...u, ...v), u.length, isClosed),
    borders: onWide(bindings.borders),
    suffixRanks: onWide(bindings.suffixRanks),
    time: onAny(bindings.time),
    count: onAny(bindings.count),
    countPlain: onWide(bindings.countPlain),
    staysOnKernel: onAny(bindings.staysOnKernel),
  };
}

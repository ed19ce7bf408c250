import createModule from "compiled:glue";
import base64 from "compiled:wasm";
import type { Ranks } from "../word/ranks.js";
import type { Analysis, Counters, RunArrays } from "./analysis.js";
import { unpack } from "./unpack.js";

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

/** The functions of wasm/bindings.cpp. They trust their input. */
export interface Core {
  lambda(ranks: Ranks, inverse: boolean): Uint32Array;
  cuts(ranks: Ranks, inverse: boolean): Uint32Array;
  /** Those of at least `minLength` symbols, which must be below 2³¹. */
  runs(ranks: Ranks, minLength: number): RunArrays;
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

let loading: Promise<Core> | undefined;

/** One instance serves the whole page. A failure is not cached. */
export function loadCore(): Promise<Core> {
  loading ??= instantiate().catch((cause: unknown) => {
    loading = undefined;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`WebAssembly could not start: ${reason}`, { cause });
  });
  return loading;
}

/** The glue is handed the bytes: left to itself it would fetch them, which strict hosts forbid. */
async function instantiate(): Promise<Core> {
  const packed = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  const module = await WebAssembly.compile(unpack(packed));
  return new Promise((resolve, reject) => {
    createModule({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports)
          .then((instance) => receive(instance, module))
          .catch(reject);
        return {};
      },
    }).then((core) => resolve(core as Core), reject);
  });
}

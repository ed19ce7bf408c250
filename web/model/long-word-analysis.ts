// All that the explorer shows of a long word, as plain data that can leave a worker.
import type { Mode } from "../engine/analysis.js";
import type { Core } from "../engine/core.js";
import type { Spelling } from "../word/glyphs.js";
import { parseIntegers } from "../word/integers.js";
import { type EncodedWord, encode, type Ranks } from "../word/ranks.js";
import { type Order, orderOf } from "./order.js";
import { findPeaks, type Peaks } from "./peaks.js";
import type { StructureSnapshot } from "./snapshot.js";

/** What the arrays depend on, besides the word. */
export interface Ordering {
  readonly mode: Mode;
  readonly alphabet: string;
}

export interface Factors {
  readonly cuts: Uint32Array;
  /** Numbers of factors, from 0. */
  readonly shortest: number;
  readonly longest: number;
}

export interface LongWordAnalysis extends Ordering {
  readonly analysis: StructureSnapshot["analysis"];
  readonly peaks: Record<"lambda" | "nlce" | "next" | "prev", Peaks>;
  /** ICFL for the inverse mode, CFL for the standard one. */
  readonly factors: Record<Mode, Factors>;
  readonly sigma: number;
  /** Only for up to 256 distinct symbols. */
  readonly order: Order | undefined;
}

export function encodeSpelling({ symbols, isText }: Spelling, alphabet: string): EncodedWord {
  return { ...encode(symbols, isText ? alphabet : parseIntegers(alphabet, "alphabet")), isText };
}

/** `between` gets the share done, between the stages. The word must not be empty. */
export async function analyseLongWord(
  core: Core,
  spelling: Spelling,
  { mode, alphabet }: Ordering,
  between: (share: number) => unknown = () => {},
): Promise<LongWordAnalysis> {
  const word = encodeSpelling(spelling, alphabet);
  await between(0.05);
  const factors = {
    inverse: describeFactors(core.cuts(word.ranks, true)),
    standard: describeFactors(core.cuts(word.ranks, false)),
  };
  await between(0.2);
  const { next, prev, nlce, lambda } = core.structure(word.ranks, mode === "inverse");
  await between(0.8);
  const peaks = {
    lambda: findPeaks(lambda),
    nlce: findPeaks(nlce),
    next: findPeaks(next, 1, -1),
    prev: findPeaks(prev, -1, 1),
  };
  await between(0.95);
  const analysis = { next, prev, nlce, lambda };
  return { mode, alphabet, analysis, peaks, factors, ...describeAlphabet(word) };
}

export function arraysOf({ analysis, peaks, factors }: LongWordAnalysis): ArrayBufferView[] {
  return [
    ...Object.values(analysis),
    ...Object.values(peaks).flatMap(({ levels }) => levels),
    ...Object.values(factors).map(({ cuts }) => cuts),
  ];
}

export function factorLength(cuts: Uint32Array, k: number): number {
  return cuts[k + 1] - cuts[k];
}

function describeFactors(cuts: Uint32Array): Factors {
  let [shortest, longest] = [0, 0];
  for (let k = 1; k < cuts.length - 1; k++) {
    const length = factorLength(cuts, k);
    if (length < factorLength(cuts, shortest)) shortest = k;
    if (length > factorLength(cuts, longest)) longest = k;
  }
  return { cuts, shortest, longest };
}

function describeAlphabet({
  symbols,
  ranks,
  isText,
}: EncodedWord): Pick<LongWordAnalysis, "sigma" | "order"> {
  const samples = firstPlaces(ranks, 256);
  if (!samples) {
    // A Set cannot hold as many symbols as a word may have.
    const sorted = ranks.toSorted();
    let sigma = 0;
    for (let i = 0; i < sorted.length; i++) if (sorted[i] !== sorted[i + 1]) sigma++;
    return { sigma, order: undefined };
  }
  const order = orderOf({
    symbols: samples.map((i) => symbols[i]),
    ranks: Uint32Array.from(samples, (i) => ranks[i]),
    isText,
  });
  return { sigma: samples.length, order };
}

/** Where each rank first occurs; nothing if there are more than `limit` of them. */
function firstPlaces(ranks: Ranks, limit: number): number[] | undefined {
  const places = new Map<number, number>();
  // Spares most symbols the slow Map.
  const recent = new Float64Array(256).fill(-1);
  for (let i = 0; i < ranks.length; i++) {
    const rank = ranks[i];
    if (recent[rank & 255] === rank) continue;
    recent[rank & 255] = rank;
    if (!places.has(rank) && places.set(rank, i).size > limit) return undefined;
  }
  return [...places.values()];
}

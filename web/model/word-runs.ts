// A word's runs (its maximal repetitions), ready to draw and to select. A `Run` is an algorithm's.
import type { Mode } from "../engine/analysis.js";
import type { RootedRuns } from "../engine/core.js";

/** Positions are over the framed word. */
export interface Repetition {
  readonly start: number;
  /** The first position after it. */
  readonly end: number;
  readonly period: number;
  /** The next-edge that found it leads from here to one period on, in this mode. */
  readonly root: number;
  readonly mode: Mode;
  /**
   * The position that selects it: its root, or one period on if the root is its start. No two runs
   * share one, which is how Bannai et al. prove that a word has fewer runs than symbols.
   */
  readonly home: number;
  /** Of its bar; `MOST_LANES` if all are taken there. */
  lane: number;
}

export interface WordRuns {
  /** By period, and then by start. */
  readonly all: readonly Repetition[];
  readonly byHome: ReadonlyMap<number, Repetition>;
  readonly laneCount: number;
  readonly longest: Repetition | undefined;
}

/** A quarter of a word's length in runs can share one position, as in (ab)ᵏb(ab)ᵏ. */
export const MOST_LANES = 24;

export const runLength = ({ start, end }: Repetition): number => end - start;

export function wordRuns({ starts, ends, periods, roots, inverse }: RootedRuns): WordRuns {
  const all = Array.from(periods, (period, k): Repetition => {
    const [start, end, root] = [starts[k] + 1, ends[k] + 1, roots[k] + 1];
    const home = root > start ? root : root + period;
    return { start, end, period, root, mode: inverse[k] ? "inverse" : "standard", home, lane: 0 };
  }).sort((a, b) => a.period - b.period);

  // Each bar takes the first lane that is free all along it. A column has a bit for each lane.
  const taken = new Int32Array(ends.reduce((most, end) => Math.max(most, end + 1), 0));
  const full = 2 ** MOST_LANES - 1;
  let laneCount = 0;
  let longest: Repetition | undefined;
  for (const run of all) {
    // Runs crowd where their first periods end, so a look there spares most hopeless scans.
    let lanes = taken[run.start + run.period];
    for (let i = run.start; i < run.end && lanes < full; i++) lanes |= taken[i];
    run.lane = Math.log2(~lanes & (lanes + 1));
    if (lanes < full) for (let i = run.start; i < run.end; i++) taken[i] |= 1 << run.lane;
    laneCount = Math.max(laneCount, run.lane + 1);
    if (!longest || runLength(run) > runLength(longest)) longest = run;
  }
  return { all, byHome: new Map(all.map((run) => [run.home, run])), laneCount, longest };
}

/** The run whose home is `i`, or else whose arc starts there, or else the tightest through it. */
export function runAt({ all, byHome }: WordRuns, i: number): Repetition | undefined {
  return (
    byHome.get(i) ??
    all.find(({ root }) => root === i) ??
    all.find(({ start, end }) => start <= i && i < end)
  );
}

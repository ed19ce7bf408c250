import { loadCore } from "../../../../engine/core.js";
import type { JobContext } from "../../../../engine/worker/job.js";
import { encodeSpelling } from "../../../../model/long-word-analysis.js";
import type { Spelling } from "../../../../word/glyphs.js";
import type { TaskProgress } from "../../../sources/jobs.js";

export const RUNS_JOBS = { summarizeRuns };

/** 0-based and half-open, over the word without its frame. */
export interface ListedRun {
  readonly start: number;
  readonly end: number;
  readonly period: number;
}

export interface RunsSummary {
  readonly count: number;
  /** Longest first, and of equal ones the leftmost. */
  readonly longest: readonly ListedRun[];
}

const LISTED = 5;

/** A word may have nearly as many runs as symbols, so only these few leave the worker. */
async function summarizeRuns(
  word: Spelling,
  context: JobContext<TaskProgress>,
): Promise<RunsSummary> {
  await context.report({ doing: "Computing", share: 0 });
  const { starts, ends, periods } = (await loadCore()).runs(encodeSpelling(word, "").ranks, 0);
  const lengthOf = (k: number): number => ends[k] - starts[k];
  let best: number[] = [];
  for (let k = 0; k < starts.length; k++) {
    if (best.length === LISTED && lengthOf(k) <= lengthOf(best[LISTED - 1])) continue;
    best = [...best, k].sort((a, b) => lengthOf(b) - lengthOf(a)).slice(0, LISTED);
  }
  const longest = best.map((k) => ({ start: starts[k], end: ends[k], period: periods[k] }));
  return { count: starts.length, longest };
}

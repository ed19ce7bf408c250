// A state resolved against its word: all that a scene or a caption is made from.
import type { Analysis } from "../engine/analysis.js";
import type { FactorMoment } from "./factor-moment.js";
import type { Layers } from "./layers.js";
import type { LceMoment } from "./lce-moment.js";
import type { Notation } from "./notation.js";
import type { Quiz } from "./question.js";
import type { Run } from "./run.js";
import type { Repetition, WordRuns } from "./word-runs.js";

/** Of a view in which the reader selects a position. */
export interface SelectingSnapshot {
  readonly notation: Notation;
  readonly layers: Layers;
  /** 0-based, as are all positions in a snapshot. */
  readonly selected?: number;
  /** The reader cannot select, so no room is kept for a selection. */
  readonly isStill?: boolean;
}

export interface StructureSnapshot extends SelectingSnapshot {
  readonly analysis: Omit<Analysis, "plce" | "counters">;
  readonly cuts: Uint32Array;
}

export interface CompareSnapshot extends SelectingSnapshot {
  readonly standard: Analysis;
  readonly inverse: Analysis;
  readonly cuts: Record<"cfl" | "reversed" | "icfl", Uint32Array>;
  readonly borderedCount: number;
}

export interface RunsSnapshot extends SelectingSnapshot {
  readonly runs: WordRuns;
  /** The one that the selected position stands for. */
  readonly run: Repetition | undefined;
}

/** Where the player stands in a run, and the steps that it may cover. */
export interface Playhead {
  readonly run: Run;
  readonly index: number;
  readonly first: number;
  readonly last: number;
}

/** Of a view in which the reader steps through a run. */
export interface SteppingSnapshot {
  readonly notation: Notation;
  readonly layers: Layers;
  /** The finished arrays, so that an arc has its final height from the moment it appears. */
  readonly analysis: Analysis;
  readonly playhead: Playhead;
  readonly quiz?: Quiz;
}

export interface StepsSnapshot extends SteppingSnapshot {
  readonly moment: LceMoment;
}

export interface FactorsSnapshot extends SteppingSnapshot {
  readonly moment: FactorMoment;
  readonly cuts: Uint32Array;
}

export function selectionProblem(
  { select, base }: { select: number | null; base: number },
  { word }: Notation,
): string | undefined {
  const last = word.symbols.length + 1 + base;
  if (select === null || (select >= base && select <= last)) return undefined;
  return `"select" is ${select}, but the positions of this word run from ${base} to ${last}.`;
}

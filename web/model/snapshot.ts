// A state resolved against its word: all that a scene or a caption is made from.
import type { Analysis } from "../engine/analysis.js";
import type { AnalysedWord } from "./analysed-word.js";
import type { Cost } from "./cost.js";
import { type FactorMoment, factorMomentAt } from "./factor-moment.js";
import { type LceMoment, lceMomentAt } from "./lce-moment.js";
import { Notation } from "./notation.js";
import type { Quiz } from "./question.js";
import type { Run } from "./run.js";
import { readRange, type State } from "./state.js";

export interface StructureSnapshot {
  readonly view: "structure";
  readonly notation: Notation;
  readonly analysis: Omit<Analysis, "plce" | "counters">;
  readonly cuts: Uint32Array;
  /** 0-based, as are all positions in a snapshot. */
  readonly selected?: number;
  /** The reader cannot select, so no room is kept for a selection. */
  readonly isStill?: boolean;
}

export interface CompareSnapshot {
  readonly view: "compare";
  readonly notation: Notation;
  readonly standard: Analysis;
  readonly inverse: Analysis;
  readonly cuts: Record<"cfl" | "reversed" | "icfl", Uint32Array>;
  readonly borderedCount: number;
  readonly selected?: number;
}

/** Where the player stands in a run, and the steps that it may cover. */
export interface Playhead {
  readonly run: Run;
  readonly index: number;
  readonly first: number;
  readonly last: number;
}

interface Playing {
  readonly notation: Notation;
  /** The finished arrays, so that an arc has its final height from the moment it appears. */
  readonly analysis: Analysis;
  readonly playhead: Playhead;
  readonly quiz?: Quiz;
}

export interface StepsSnapshot extends Playing {
  readonly view: "steps";
  readonly moment: LceMoment;
  readonly costs: readonly Cost[];
}

export interface FactorsSnapshot extends Playing {
  readonly view: "factors";
  readonly moment: FactorMoment;
  readonly cuts: Uint32Array;
}

export type Snapshot = StructureSnapshot | StepsSnapshot | FactorsSnapshot | CompareSnapshot;

export function snapshotOf(subject: AnalysedWord, state: State): Snapshot {
  const { view, mode } = state;
  // As in the paper, factorization numbers the word itself, without its frame.
  const notation = new Notation(subject.word, mode, state.base, view !== "factors");
  const selected =
    selectionProblem(state, notation) || state.select === null
      ? undefined
      : state.select - state.base;
  switch (view) {
    case "structure":
      return {
        view,
        notation,
        selected,
        isStill: state.controls === "none",
        analysis: subject.analysis(mode),
        cuts: subject.cuts(mode),
      };
    case "compare":
      return {
        view,
        notation,
        selected,
        standard: subject.analysis("standard"),
        inverse: subject.analysis("inverse"),
        cuts: {
          cfl: subject.cuts("standard"),
          reversed: subject.reversedCuts(),
          icfl: subject.cuts("inverse"),
        },
        borderedCount: subject.borderedCount(),
      };
    case "steps": {
      const playhead = playheadOf(subject.lceRun(mode), state);
      const moment = lceMomentAt(playhead.run.tape, notation.size, playhead.index);
      return {
        view,
        notation,
        playhead,
        moment,
        analysis: subject.analysis(mode),
        costs: subject.costs(mode),
      };
    }
    case "factors": {
      const playhead = playheadOf(subject.factorRun(mode), state);
      const moment = factorMomentAt(playhead.run.tape, notation.size, playhead.index);
      return {
        view,
        notation,
        playhead,
        moment,
        analysis: subject.analysis(mode),
        cuts: subject.cuts(mode),
      };
    }
  }
}

export function isPlayable(
  snapshot: Snapshot | undefined,
): snapshot is StepsSnapshot | FactorsSnapshot {
  return snapshot !== undefined && "playhead" in snapshot;
}

export function selectionProblem({ select, base }: State, { word }: Notation): string | undefined {
  const last = word.symbols.length + 1 + base;
  if (select === null || (select >= base && select <= last)) return undefined;
  return `"select" is ${select}, but the positions of this word run from ${base} to ${last}.`;
}

function playheadOf(run: Run, { step, range }: State): Playhead {
  const [first, last] = (readRange(range) ?? [0, run.last]).map((end) => Math.min(end, run.last));
  return { run, first, last, index: Math.max(first, Math.min(step, last)) };
}

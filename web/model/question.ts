// Predict mode: what can be asked at a step. The answers are read ahead from the recorded run.
import { factorStepAt, Kind, type Query, stepAt } from "../engine/steps.js";
import type { Layers } from "./layers.js";
import type { Outcome } from "./lce-moment.js";
import { kindAt, type Run } from "./run.js";

export type Question =
  /** `decidedAt` is the step whose picture shows the reason. */
  | {
      readonly about: "call";
      readonly query: Query;
      readonly answer: Outcome;
      readonly decidedAt: number;
    }
  /** Where the prev arc of `from` lands. */
  | { readonly about: "arc"; readonly from: number; readonly answer: number }
  /** Where the factor after `first..last` starts (CFL), or that factor itself (ICFL). */
  | {
      readonly about: "factor";
      readonly first: number;
      readonly last: number;
      readonly answer: number;
    };

export type Guess = Outcome | number;

export interface Quiz {
  readonly question: Question;
  /** The position that the keyboard points at. */
  readonly cursor?: number;
  readonly guess?: Guess;
}

export const OUTCOMES: Record<Outcome, string> = {
  scan: "Fresh scan",
  reuse: "Reuse",
  resume: "Resumed scan",
};

/** Given the layers, it asks only about what they draw. */
export function questionAt(
  run: Run,
  index: number,
  size: number,
  layers?: Layers,
): Question | undefined {
  if (index >= run.last) return undefined;
  if (run.landmark === "factor") return factorQuestion(run, index, size);
  const question = lceQuestion(run, index);
  const needed = question?.about === "call" ? "window" : "prev-arcs";
  return !layers || layers.has(needed) ? question : undefined;
}

function lceQuestion(run: Run, index: number): Question | undefined {
  const step = stepAt(run.tape, index);
  // Round 1 has nothing to decide: only # lies to the left.
  if (!("r" in step) || step.r === 1) return undefined;
  if (step.kind === "call") {
    if (stepAt(run.tape, index + 1).kind !== "lookup")
      return { about: "call", query: step, answer: "scan", decidedAt: index + 1 };
    const answer = kindAt(run, index + 2) === Kind.reuse ? "reuse" : "resume";
    return { about: "call", query: step, answer, decidedAt: index + 2 };
  }
  if ((step.kind !== "scanned" && step.kind !== "reuse") || step.l !== step.r - 1) return undefined;
  let end = index;
  while (kindAt(run, end) !== Kind.prev) end++;
  return { about: "arc", from: step.r, answer: (stepAt(run.tape, end) as Query).l };
}

function factorQuestion(run: Run, index: number, size: number): Question | undefined {
  const step = factorStepAt(run.tape, index + 1);
  if (step.kind !== "factor") return undefined;
  const peelsFromRight = kindAt(run, 1) === Kind.reach;
  const answer = peelsFromRight ? step.first : step.last + 1;
  return answer < size
    ? { about: "factor", first: step.first, last: step.last, answer }
    : undefined;
}

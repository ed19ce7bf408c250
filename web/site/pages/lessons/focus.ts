// Finds the steps that a screen is about in the run of any word.
import { Kind, STRIDE, stepAt } from "../../../engine/steps.js";
import { kindAt, type Run, seek } from "../../../model/run.js";
import { range } from "../../illustrations/short-word.js";
import type { Focus } from "./lesson.js";

type Steps = readonly [first: number, last: number];

const WANTED: Record<Focus, string> = {
  round: "round",
  scan: "fresh scan",
  reuse: "reuse",
  resume: "resumed scan",
  overshoot: "mirror that matches past its copy",
  calls: "call",
  end: "end",
  reach: "interval",
  leftmost: "interval",
  factor: "factor",
  seam: "cut between two factors",
};

export function noSuchSteps(focus: Focus): string {
  return `The run on this word has no ${WANTED[focus]}, so here is all of it.`;
}

/** Of several rounds or calls, the first among those with the most to see. */
export function stepsAbout(run: Run, focus: Focus): Steps | undefined {
  const all = (kind: number): number[] =>
    range(0, run.last + 1).filter((step) => kindAt(run, step) === kind);
  const matched = (step: number): number => run.tape[step * STRIDE + 3];
  const nearest = (step: number, end: number, kind: number): number =>
    seek(step, end, (other) => kindAt(run, other) === kind);
  const phase = (kind: number): Steps | undefined => {
    const steps = all(kind);
    return steps.length > 0 ? [steps[0], steps[steps.length - 1]] : undefined;
  };

  switch (focus) {
    case "round": {
      const rounds = all(Kind.prev).map((end): Steps => [nearest(end, 0, Kind.prev) + 1, end]);
      const edges = all(Kind.next);
      const short = rounds.filter(([first, last]) => last - first < 40);
      return best(short, ([first, last]) => edges.filter((s) => s >= first && s <= last).length);
    }
    case "scan": {
      const calls = all(Kind.scanned).map((end): Steps => [nearest(end, 0, Kind.call), end]);
      const fresh = calls.filter(([first]) => kindAt(run, first + 1) >= Kind.match);
      return best(fresh, ([, last]) => matched(last));
    }
    case "reuse": {
      const step = best(all(Kind.reuse), matched);
      return step === undefined ? undefined : [nearest(step, 0, Kind.call), step];
    }
    case "resume":
    case "overshoot": {
      const isCut = (step: number): boolean => {
        const lookUp = stepAt(run.tape, step - 1);
        return lookUp.kind === "lookup" && lookUp.stored > matched(step);
      };
      const resumed = all(Kind.resume).filter((step) => focus === "resume" || isCut(step));
      const step = best(resumed, matched);
      if (step === undefined) return undefined;
      return [nearest(step, 0, Kind.call), nearest(step, run.last, Kind.scanned)];
    }
    case "calls":
    case "end":
      return [0, run.last];
    default:
      return phase(Kind[focus]);
  }
}

/** The steps of a range that a screen's presses lead to, unless it names its own. */
export function stopsIn(run: Run, [first, last]: Steps, focus?: Focus): number[] {
  if (focus === "end") return [last];
  if (focus !== "calls") return range(first, last + 1);
  // One call for each way that a call can go. The last scan has a window to be judged against.
  const calls = range(first, last).filter((step) => kindAt(run, step) === Kind.call);
  const scan = calls.findLast((step) => kindAt(run, step + 1) >= Kind.match);
  const mirrored = [Kind.reuse, Kind.resume].map((kind) =>
    calls.findLast((step) => kindAt(run, step + 2) === kind),
  );
  const stops = [scan, ...mirrored].filter((step) => step !== undefined).sort((a, b) => a - b);
  return stops.length > 0 ? stops : [first];
}

function best<T>(candidates: readonly T[], merit: (candidate: T) => number): T | undefined {
  const merits = candidates.map(merit);
  return candidates[merits.indexOf(Math.max(...merits))];
}

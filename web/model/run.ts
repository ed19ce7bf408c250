import { Kind, lastStep, STRIDE, type Tape } from "../engine/steps.js";

/** The kinds of step that the player stops at. Without any, it stops at all. */
export interface Grain {
  readonly label: string;
  readonly stops?: readonly number[];
}

/** A recorded run, as the player sees it. */
export interface Run {
  readonly tape: Tape;
  readonly last: number;
  readonly grains: readonly Grain[];
  /** What the scrubber marks and the player can jump to. */
  readonly landmark: "reuse" | "factor";
  readonly landmarks: readonly number[];
}

const LCE_GRAINS: Grain[] = [
  { label: "Each comparison" },
  { label: "Each Smart-Lce call", stops: [Kind.reuse, Kind.scanned, Kind.lambda] },
  { label: "Each position r", stops: [Kind.prev, Kind.lambda] },
];

const FACTOR_GRAINS: Grain[] = [
  { label: "Each step" },
  { label: "Each position j", stops: [Kind.leftmost, Kind.factor, Kind.seam] },
  { label: "Each factor", stops: [Kind.factor, Kind.seam] },
];

export function createRun(tape: Tape, landmark: Run["landmark"]): Run {
  const last = lastStep(tape);
  const kind = Kind[landmark];
  const landmarks: number[] = [];
  for (let index = 0; index <= last; index++) {
    if (tape[index * STRIDE] === kind) landmarks.push(index);
  }
  return {
    tape,
    last,
    landmark,
    landmarks,
    grains: landmark === "reuse" ? LCE_GRAINS : FACTOR_GRAINS,
  };
}

export function kindAt(run: Run, index: number): number {
  return run.tape[index * STRIDE];
}

/** The first step after `from`, on the way to `end`, that `stopsAt` accepts; else `end`. */
export function seek(from: number, end: number, stopsAt: (index: number) => boolean): number {
  const direction = Math.sign(end - from);
  let index = from + direction;
  while (index !== end && !stopsAt(index)) index += direction;
  return index;
}

/** The first step that turns to position `i`: its round r, its L[j], or its factor of CFL. */
export function stepAbout(run: Run, i: number): number {
  const turns: number[] = [Kind.call, Kind.leftmost, Kind.factor];
  return seek(
    0,
    run.last,
    (index) => turns.includes(kindAt(run, index)) && run.tape[index * STRIDE + 2] >= i,
  );
}

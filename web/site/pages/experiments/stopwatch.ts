// Browsers round their clock, to 0.1 ms, 1 ms or more, while a run may take 0.01 ms. So a sample is
// a batch of runs that lasts many ticks.
import { median } from "./results.js";

/** Runs something `repeats` times and gives the milliseconds a run, by the rounded clock. */
export type Timed = (repeats: number) => number;

export const ROUNDS = 5;
const TICKS = 40;
const AGREEMENT = 1.3;
/** In milliseconds. Beyond the longest, precision gives way to the reader's patience. */
const BATCH = { shortest: 10, longest: 400 };

/** The clock's smallest step, in milliseconds. */
export function clockTick(now: () => number = () => performance.now()): number {
  const steps: number[] = [];
  for (let last = now(); steps.length < 5; ) {
    const time = now();
    if (time > last) steps.push(time - last);
    last = time;
  }
  return Math.min(...steps);
}

export function batchLength(tick: number): number {
  return Math.max(BATCH.shortest, Math.min(TICKS * tick, BATCH.longest));
}

/**
 * Milliseconds a run for each rival: its fastest sample, since whatever else the machine does can
 * only add time. The rivals take turns, in an order that flips each round, so that a drift in the
 * machine's speed favours none. `isSteady` says that most of each rival's samples agree.
 */
export async function race<K extends string>(
  rivals: Record<K, Timed>,
  batch: number,
  afterSample: (done: number) => Promise<void>,
): Promise<{ times: Record<K, number>; isSteady: boolean }> {
  const lanes = Object.entries<Timed>(rivals).map(([name, timed]) => ({
    name,
    timed,
    repeats: 1,
    samples: [] as number[],
  }));
  let taken = 0;
  for (let round = 0; round < ROUNDS; round++) {
    for (const lane of round % 2 ? lanes.toReversed() : lanes) {
      let each = lane.timed(lane.repeats);
      // Checked for every sample: one pause of the machine can make a short batch look long enough.
      while (each * lane.repeats < batch) {
        lane.repeats = Math.ceil(Math.min(lane.repeats * 16, (1.3 * batch) / each));
        each = lane.timed(lane.repeats);
      }
      lane.samples.push(each);
      await afterSample(++taken / (ROUNDS * lanes.length));
    }
  }
  const fastest = lanes.map(({ name, samples }) => [name, Math.min(...samples)]);
  return {
    times: Object.fromEntries(fastest) as Record<K, number>,
    isSteady: lanes.every(({ samples }) => median(samples) <= AGREEMENT * Math.min(...samples)),
  };
}

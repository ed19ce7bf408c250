import { type Core, loadCore, PARTS } from "../../../engine/core.js";
import type { JobContext } from "../../../engine/worker/job.js";
import { generate } from "../../../word/generators.js";
import { formatCount, InputError, plural, quote } from "../../../word/input-error.js";
import { encode, type Ranks } from "../../../word/ranks.js";
import { readSource } from "../../sources/read-source.js";
import { recordCount, recordLength, recordName, recordWord } from "../../sources/record-set.js";
import type { FileSource } from "../../sources/source.js";
import { type Input, sizesUpTo } from "./inputs.js";
import type { Progress, TimeKey } from "./results.js";
import { batchLength, clockTick, race, type Timed } from "./stopwatch.js";

type TimingContext = JobContext<Progress>;

/** Shorter words are its prefixes. */
interface WordToTime {
  readonly name: string;
  ranks(): Ranks;
}

/** About how many symbols Algorithm 1 gets through in a millisecond, to weigh the progress. */
const PACE = 50_000;

export async function timeFamilies(
  { inputs, largest }: { inputs: readonly Input[]; largest: number },
  context: TimingContext,
): Promise<true> {
  const words = inputs.map(({ name, recipe }) => ({
    name,
    ranks: () => generate({ ...recipe, length: largest }),
  }));
  return timeWords(words, largest, context);
}

export async function timeFile(
  { source, largest }: { source: FileSource; largest: number },
  context: TimingContext,
): Promise<true> {
  const { name } = source;
  const tell = (note?: string): Promise<void> =>
    context.report({ fraction: 0, doing: `Reading ${name}`, note });
  const reading = await readSource(source, () => tell());
  if ("exported" in reading)
    throw new InputError("This is an export of a picture; open it on Explore.", {
      code: "unsupported-format",
    });
  const { records } = reading;
  const count = recordCount(records);
  let longest = 0;
  for (let k = 1; k < count; k++)
    if (recordLength(records, k) > recordLength(records, longest)) longest = k;
  const { ranks } = encode(recordWord(records, longest).symbols);
  for (const { text } of records.notes) await tell(text);
  if (records.doubt) await tell(`${records.doubt.text} Explore offers the other reading.`);
  if (count > 1)
    await tell(
      `Of ${plural(count, "record")}, the longest is timed: ${quote(recordName(records, longest))}.`,
    );
  if (ranks.length > largest)
    await tell(`The first ${formatCount(largest)} of ${plural(ranks.length, "symbol")} are timed.`);
  return timeWords([{ name, ranks: () => ranks }], Math.min(largest, ranks.length), context);
}

async function timeWords(
  words: WordToTime[],
  largest: number,
  context: TimingContext,
): Promise<true> {
  const core = await loadCore();
  const tick = clockTick();
  const batch = batchLength(tick);
  const sizes = sizesUpTo(largest);
  const weightOf = (n: number): number => Math.max(batch, n / PACE);
  const total = words.length * sizes.reduce((sum, n) => sum + weightOf(n), 0);
  let done = 0;
  let unsteady = 0;
  const report = (doing: string, more: Partial<Progress> = {}): Promise<void> =>
    context.report({ fraction: done / total, doing, ...more });

  await report("Warming up", { note: clockNote(tick, batch) });
  // A browser compiles WebAssembly well only once it has run for a while.
  await race(rivalsOn(core, generate({ length: 20_000 })), batch, () => report("Warming up"));
  for (const { name, ranks } of words) {
    const whole = ranks();
    const handedOver: number[] = [];
    for (const n of sizes) {
      const word = whole.subarray(0, n);
      const doing = `${name}, n = ${formatCount(n)}`;
      const { times, isSteady } = await race(rivalsOn(core, word), batch, (part) =>
        report(doing, { fraction: (done + part * weightOf(n)) / total }),
      );
      done += weightOf(n);
      if (!isSteady) unsteady++;
      if (!core.staysOnKernel(word, true)) handedOver.push(n);
      const values = Object.fromEntries(Object.entries(times).map(([key, ms]) => [key, ms * 1000]));
      await report(doing, { result: { input: name, n, values } });
    }
    if (handedOver.length > 0) {
      const note = `On ${name} the tuned kernel hands the word to Algorithm 1 at n = ${handedOver.map(formatCount).join("; ")}. Its time includes that.`;
      await report(name, { note });
    }
  }
  const points = words.length * sizes.length;
  if (unsteady > points / 4) {
    const note = `The samples disagreed at ${unsteady} of ${plural(points, "point")}, so the machine was probably busy. Run again when it is idle.`;
    await report("Finishing", { note });
  }
  return true;
}

function rivalsOn(core: Core, word: Ranks): Record<TimeKey, Timed> {
  return {
    nss: (repeats) => core.time(word, false, PARTS.mainLoop, repeats),
    ngs: (repeats) => core.time(word, true, PARTS.mainLoop, repeats),
    recovery: (repeats) => core.time(word, true, PARTS.recovery, repeats),
    kernel: (repeats) => core.time(word, true, PARTS.kernel, repeats),
  };
}

function clockNote(tick: number, batch: number): string {
  const rounded = (value: number): number => Number(value.toPrecision(2));
  return `This browser’s clock ticks every ${rounded(tick)} ms, so each sample repeats its run for at least ${rounded(batch)} ms; rounding can move it by ${rounded((100 * tick) / batch)}%.`;
}

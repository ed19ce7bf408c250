import { type Core, loadCore } from "../../../engine/core.js";
import type { JobContext } from "../../../engine/worker/job.js";
import { FAMILIES, generate } from "../../../word/generators.js";
import { formatCount } from "../../../word/input-error.js";
import { type Input, PLAIN_CAP, sizesUpTo } from "./inputs.js";
import { type CounterKey, mean, type Progress } from "./results.js";

/** The paper, too, averages three draws. */
const SEEDS = [1, 2, 3];

type Counts = Record<CounterKey, number>;

export async function countFamilies(
  { inputs, largest }: { inputs: readonly Input[]; largest: number },
  context: JobContext<Progress>,
): Promise<true> {
  const core = await loadCore();
  const sizes = sizesUpTo(largest);
  const total = inputs.length * sizes.reduce((sum, n) => sum + n, 0);
  let done = 0;
  for (const { name, recipe } of inputs) {
    const seeds = FAMILIES[recipe.family ?? "random"].uses.includes("seed") ? SEEDS : [1];
    for (const n of sizes) {
      const doing = `${name}, n = ${formatCount(n)}`;
      const draws: Counts[] = [];
      for (const seed of seeds) {
        await context.report({ fraction: done / total, doing });
        draws.push(countWord(core, generate({ ...recipe, seed, length: n })));
        done += n / seeds.length;
      }
      const keys = Object.keys(draws[0]) as CounterKey[];
      const values = Object.fromEntries(
        keys.map((key) => [key, Math.round(mean(draws.map((draw) => draw[key])))]),
      );
      await context.report({ fraction: done / total, doing, result: { input: name, n, values } });
    }
  }
  return true;
}

function countWord(core: Core, word: Uint8Array): Counts {
  const [nss, ngs] = [core.count(word, false), core.count(word, true)];
  const plain = core.countPlain(word, true, PLAIN_CAP).comparisons;
  return {
    nss_comparisons: nss.comparisons,
    ngs_comparisons: ngs.comparisons,
    nss_lookups: nss.lookups,
    ngs_lookups: ngs.lookups,
    nss_scans: nss.scans,
    ngs_scans: ngs.scans,
    plain: plain > PLAIN_CAP ? Number.POSITIVE_INFINITY : plain,
  };
}

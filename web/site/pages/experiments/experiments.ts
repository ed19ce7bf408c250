import { formatCount } from "../../../word/input-error.js";
import { BORDERED, type Input, PLAIN_CAP, RANDOM, STRUCTURED, UNARY } from "./inputs.js";
import { COUNTERS, type Quantity, TIMES } from "./measures.js";
import { PAPER_CORPORA, PAPER_COUNTERS, PAPER_RANDOM, PAPER_RATIOS } from "./paper.js";
import type { Result, Spread } from "./results.js";

export interface Experiment {
  readonly name: string;
  readonly title: string;
  readonly about: string;
  readonly job: "timeFamilies" | "timeFile" | "countFamilies";
  /** A plot each. The reader's file has none to name beforehand. */
  readonly inputs: readonly Input[];
  readonly quantity: Quantity;
  readonly published: readonly Result[];
  readonly publishedRatio?: Spread;
}

export const EXPERIMENTS: readonly Experiment[] = [
  {
    name: "random",
    title: "Random words",
    about:
      "LCE-NGS makes the inverse array, and LCE-NSS the standard one. The recovery pass, which adds the borders, is timed apart. The tuned kernel is this project’s own: it does the work of LCE-NGS and the recovery together.",
    job: "timeFamilies",
    inputs: RANDOM,
    quantity: TIMES,
    published: PAPER_RANDOM,
    publishedRatio: PAPER_RATIOS.random,
  },
  {
    name: "structured",
    title: "Structured words",
    about:
      "Repetitive words have long common extensions, the hard case for Smart-Lce. The paper gives only the ratio for its families and does not name them, so these six are our choice.",
    job: "timeFamilies",
    inputs: STRUCTURED,
    quantity: TIMES,
    published: [],
    publishedRatio: PAPER_RATIOS.structured,
  },
  {
    name: "file",
    title: "Your own file",
    about:
      "Plain text, FASTA or FASTQ, gzipped or not, timed on ever longer prefixes beside the paper’s five corpora. The file stays on your computer.",
    job: "timeFile",
    inputs: [],
    quantity: TIMES,
    published: PAPER_CORPORA,
    publishedRatio: PAPER_RATIOS.corpora,
  },
  {
    name: "counters",
    title: "Counters on long borders",
    about: `Random words over four letters whose first 25% or 40% comes again at the end; each point is the mean of three. Counts are the same on every machine. One long border costs plain scans little, so aⁿ shows where they turn quadratic; they are stopped at ${formatCount(PLAIN_CAP)} comparisons.`,
    job: "countFamilies",
    inputs: [...BORDERED, UNARY],
    quantity: COUNTERS,
    published: PAPER_COUNTERS,
  },
];

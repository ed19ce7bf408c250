import { loadCore } from "../../../../engine/core.js";
import type { JobContext } from "../../../../engine/worker/job.js";
import { analysisColumns, arraysCsv } from "../../../../figure/arrays-csv.js";
import {
  encodeSpelling,
  factorLength,
  type Ordering,
} from "../../../../model/long-word-analysis.js";
import { Notation, TERMS } from "../../../../model/notation.js";
import { type CsvCell, csv } from "../../../../paint/csv.js";
import { type Spelling, verbatim } from "../../../../word/glyphs.js";
import { formatCount, InputError, invalidOption, plural } from "../../../../word/input-error.js";
import type { Ranks } from "../../../../word/ranks.js";
import type { TaskProgress } from "../../../sources/jobs.js";
import {
  type RecordSet,
  recordCount,
  recordName,
  recordWord,
} from "../../../sources/record-set.js";
import { linesOf, write } from "./write.js";

export const DOWNLOAD_JOBS = {
  arraysCsv: arraysFile,
  factorsBed,
  runsBed,
  recordFasta,
  factorLengthsCsv,
  factorsCsv,
};

export interface WordRequest {
  readonly word: Spelling;
  readonly ordering: Ordering;
}

const FASTA_WIDTH = 70;

/** The rows `from` up to `to` of the framed word, numbered as displayed. */
async function arraysFile(
  { word, ordering, base, from, to }: WordRequest & { base: 0 | 1; from: number; to: number },
  context: JobContext<TaskProgress>,
): Promise<Blob> {
  const { mode, alphabet } = ordering;
  await context.report({ doing: "Computing", share: 0 });
  const { ranks } = encodeSpelling(word, alphabet);
  const arrays = (await loadCore()).analyze(ranks, mode === "inverse");
  const notation = new Notation(word, mode, base, true);
  const file = arraysCsv(notation, analysisColumns(notation, arrays));
  return write(
    "text/csv",
    file.heading,
    linesOf(to - from, (k) => file.row(from + k)),
    context,
  );
}

/** 0-based and half-open, over the word without its frame. */
async function factorsBed(
  { word, ordering: { mode, alphabet }, chromosome }: WordRequest & { chromosome: string },
  context: JobContext<TaskProgress>,
): Promise<Blob> {
  await context.report({ doing: "Computing", share: 0 });
  const cuts = (await loadCore()).cuts(encodeSpelling(word, alphabet).ranks, mode === "inverse");
  const line = (k: number): string =>
    `${chromosome}\t${cuts[k]}\t${cuts[k + 1]}\t${TERMS[mode].factorization}_${k + 1}\n`;
  return write("text/plain", "", linesOf(cuts.length - 1, line), context);
}

async function runsBed(
  { word, chromosome, minLength }: { word: Spelling; chromosome: string; minLength: number },
  context: JobContext<TaskProgress>,
): Promise<Blob> {
  await context.report({ doing: "Computing", share: 0 });
  const { ranks } = encodeSpelling(word, "");
  const { starts, ends, periods } = (await loadCore()).runs(
    ranks,
    Math.min(minLength, ranks.length + 1),
  );
  if (starts.length === 0)
    throw invalidOption(
      `No run has ${plural(minLength, "symbol")} or more, so there is nothing to save.`,
    );
  const line = (k: number): string =>
    `${chromosome}\t${starts[k]}\t${ends[k]}\tperiod_${periods[k]}\n`;
  return write("text/plain", "", linesOf(starts.length, line), context);
}

/** For a BED file that had to give the record another name. */
function recordFasta(
  { word, chromosome }: { word: Spelling; chromosome: string },
  context: JobContext<TaskProgress>,
): Promise<Blob> {
  const { length } = word.symbols;
  const line = (k: number): string =>
    `${verbatim(word, k * FASTA_WIDTH, Math.min(length, (k + 1) * FASTA_WIDTH))}\n`;
  return write(
    "text/plain",
    `>${chromosome}\n`,
    linesOf(Math.ceil(length / FASTA_WIDTH), line),
    context,
  );
}

async function factorLengthsCsv(
  { records, alphabet }: { records: RecordSet; alphabet: string },
  context: JobContext<TaskProgress>,
): Promise<Blob> {
  const core = await loadCore();
  const heading = ["name", "length", "icfl_count", "icfl_lengths", "cfl_count", "cfl_lengths"];
  const describe = (cuts: Uint32Array): CsvCell[] => [
    cuts.length - 1,
    cuts
      .subarray(1)
      .map((_, k) => factorLength(cuts, k))
      .join(" "),
  ];
  const row = (k: number): string => {
    const ranks = ranksOfRecord(records, k, alphabet);
    const [icfl, cfl] = [true, false].map((inverse) => describe(core.cuts(ranks, inverse)));
    return csv([[recordName(records, k), ranks.length, ...icfl, ...cfl]]);
  };
  return write("text/csv", csv([heading]), linesOf(recordCount(records), row), context);
}

/** A row for each factor, so that no field grows with the word. */
async function factorsCsv(
  { records, alphabet }: { records: RecordSet; alphabet: string },
  context: JobContext<TaskProgress>,
): Promise<Blob> {
  const core = await loadCore();
  const heading = ["record", "name", "factorization", "factor", "start", "end", "length"];
  function* rows(k: number): Generator<string> {
    const ranks = ranksOfRecord(records, k, alphabet);
    for (const mode of ["inverse", "standard"] as const) {
      const cuts = core.cuts(ranks, mode === "inverse");
      const shared = csv([[k + 1, recordName(records, k), TERMS[mode].factorization]]).trimEnd();
      for (let factor = 0; factor < cuts.length - 1; factor++)
        yield `${shared},${csv([[factor + 1, cuts[factor], cuts[factor + 1], factorLength(cuts, factor)]])}`;
    }
  }
  return write("text/csv", csv([heading]), linesOf(recordCount(records), rows), context);
}

function ranksOfRecord(records: RecordSet, k: number, alphabet: string): Ranks {
  try {
    return encodeSpelling(recordWord(records, k), alphabet).ranks;
  } catch (cause) {
    throw new InputError(`In record ${formatCount(k + 1)}: ${(cause as Error).message}`, {
      code: "invalid-alphabet",
      cause,
    });
  }
}

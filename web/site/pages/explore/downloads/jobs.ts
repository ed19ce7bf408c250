// The downloads. Each may run to gigabytes, so it is written in pieces and never held as one string.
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
import type { Spelling } from "../../../../word/glyphs.js";
import { formatCount, InputError } from "../../../../word/input-error.js";
import type { Ranks } from "../../../../word/ranks.js";
import type { TaskProgress } from "../../../sources/jobs.js";
import {
  type RecordSet,
  recordCount,
  recordName,
  recordWord,
} from "../../../sources/record-set.js";

export const DOWNLOAD_JOBS = { arraysCsv: arraysFile, factorsBed, factorLengthsCsv };

export interface WordRequest {
  readonly word: Spelling;
  readonly ordering: Ordering;
}

const ROWS_A_PIECE = 20_000;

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
  return write("text/csv", file.heading, to - from, context, (k) => file.row(from + k));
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
  return write("text/plain", "", cuts.length - 1, context, line);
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
  return write("text/csv", csv([heading]), recordCount(records), context, (k) => {
    const ranks = ranksOfRecord(records, k, alphabet);
    const [icfl, cfl] = [true, false].map((inverse) => describe(core.cuts(ranks, inverse)));
    return csv([[recordName(records, k), ranks.length, ...icfl, ...cfl]]);
  });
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

async function write(
  type: string,
  heading: string,
  count: number,
  context: JobContext<TaskProgress>,
  lineAt: (k: number) => string,
): Promise<Blob> {
  const pieces = [new Blob([heading])];
  const step = Math.min(ROWS_A_PIECE, Math.ceil(count / 100));
  for (let start = 0; start < count; start += step) {
    await context.report({ doing: "Writing", share: start / count });
    const lines = Array.from({ length: Math.min(step, count - start) }, (_, k) =>
      lineAt(start + k),
    );
    pieces.push(await stored(new Blob([lines.join("")])));
  }
  return stored(new Blob(pieces, { type: `${type};charset=utf-8` }));
}

/** A browser that is out of room still makes the Blob, and only fails when it is read. */
async function stored(blob: Blob): Promise<Blob> {
  try {
    await blob.slice(-1).arrayBuffer();
    return blob;
  } catch (cause) {
    const advice = "Zoom in, and download the arrays of the part in view.";
    throw new Error(`The browser has no room for a file this large. ${advice}`, { cause });
  }
}

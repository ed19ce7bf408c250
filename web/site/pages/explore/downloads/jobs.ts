// The downloads. Each may run to gigabytes, so it is written in pieces and never held as one string.
import { loadCore } from "../../../../engine/core.js";
import type { JobContext } from "../../../../engine/worker/job.js";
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
import type { Progress } from "../../../sources/open-jobs.js";
import {
  type RecordSet,
  recordCount,
  recordName,
  recordWord,
} from "../../../sources/record-set.js";

interface WordRequest {
  readonly word: Spelling;
  readonly ordering: Ordering;
}

const HEADINGS = {
  inverse: ["position", "symbol", "inverse_lambda", "next", "prev", "border", "plce"],
  standard: ["position", "symbol", "lambda", "next", "prev", "nlce", "plce"],
};
const ROWS_A_PIECE = 20_000;

/** The rows `from` up to `to` of the framed word, numbered as displayed. */
export async function arraysCsv(
  { word, ordering, base, from, to }: WordRequest & { base: 0 | 1; from: number; to: number },
  context: JobContext<Progress>,
): Promise<Blob> {
  const { mode, alphabet } = ordering;
  await context.report({ doing: "Computing", share: 0 });
  const { ranks } = encodeSpelling(word, alphabet);
  const { lambda, next, prev, nlce, plce } = (await loadCore()).analyze(ranks, mode === "inverse");
  const n = new Notation(word, mode, base, true);
  const symbolAt = (i: number): CsvCell =>
    n.sentinel(i) ??
    (word.isText ? String.fromCodePoint(word.symbols[i - 1]) : word.symbols[i - 1]);
  return write("text/csv", csv([HEADINGS[mode]]), to - from, context, (k) => {
    const i = from + k;
    return csv([[n.at(i), symbolAt(i), lambda[i], n.at(next[i]), n.at(prev[i]), nlce[i], plce[i]]]);
  });
}

/** 0-based and half-open, over the word without its frame. */
export async function factorsBed(
  { word, ordering: { mode, alphabet }, chromosome }: WordRequest & { chromosome: string },
  context: JobContext<Progress>,
): Promise<Blob> {
  await context.report({ doing: "Computing", share: 0 });
  const cuts = (await loadCore()).cuts(encodeSpelling(word, alphabet).ranks, mode === "inverse");
  const line = (k: number): string =>
    `${chromosome}\t${cuts[k]}\t${cuts[k + 1]}\t${TERMS[mode].factorization}_${k + 1}\n`;
  return write("text/plain", "", cuts.length - 1, context, line);
}

export async function factorLengthsCsv(
  { library, alphabet }: { library: RecordSet; alphabet: string },
  context: JobContext<Progress>,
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
  return write("text/csv", csv([heading]), recordCount(library), context, (k) => {
    const ranks = ranksOfRecord(library, k, alphabet);
    const [icfl, cfl] = [true, false].map((inverse) => describe(core.cuts(ranks, inverse)));
    return csv([[recordName(library, k), ranks.length, ...icfl, ...cfl]]);
  });
}

function ranksOfRecord(library: RecordSet, k: number, alphabet: string): Ranks {
  try {
    return encodeSpelling(recordWord(library, k), alphabet).ranks;
  } catch (cause) {
    throw new InputError(`In record ${formatCount(k + 1)}: ${(cause as Error).message}`, { cause });
  }
}

async function write(
  type: string,
  heading: string,
  count: number,
  context: JobContext<Progress>,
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

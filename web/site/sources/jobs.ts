import { loadCore } from "../../engine/core.js";
import type { JobContext } from "../../engine/worker/job.js";
import {
  analyseLongWord,
  arraysOf,
  encodeSpelling,
  type LongWordAnalysis,
  type Ordering,
} from "../../model/long-word-analysis.js";
import type { Spelling } from "../../word/glyphs.js";
import { attempt, InputError } from "../../word/input-error.js";
import { TRACE_LIMIT } from "../../word/limits.js";
import { type Reading, readSource } from "./read-source.js";
import { existingRecord, recordWord } from "./record-set.js";
import type { Source } from "./source.js";

export const SOURCE_JOBS = { openSource, analyseWord };

export interface TaskProgress {
  readonly doing: "Reading" | "Computing" | "Writing";
  readonly share: number;
}

export interface WantedOrdering extends Ordering {
  /** The alphabet was chosen for another word, and gives way if this one has other symbols. */
  readonly isInherited: boolean;
}

/** A word that can be stepped through goes to the element, and a longer one gets its own view. */
export function isLong({ symbols }: Spelling): boolean {
  return symbols.length > TRACE_LIMIT;
}

export function orderingFor(word: Spelling, wanted: WantedOrdering): Ordering {
  const { mode, alphabet, isInherited } = wanted;
  const givesWay =
    isInherited && alphabet && attempt(() => encodeSpelling(word, alphabet)) instanceof InputError;
  return { mode, alphabet: givesWay ? "" : alphabet };
}

/** Reads a source. Given an ordering, it also analyses the record if that is long. */
async function openSource(
  { source, record, ordering }: { source: Source; record: number; ordering?: WantedOrdering },
  context: JobContext<TaskProgress>,
): Promise<Reading & { analysis?: LongWordAnalysis }> {
  // It compiles meanwhile. A failure is met again, and reported, if the word turns out to need it.
  loadCore().catch(() => {});
  const reading = await readSource(source, (share) => context.report({ doing: "Reading", share }));
  if ("exported" in reading) return reading;
  const { records } = reading;
  const { symbols, starts, nameStarts } = records;
  context.transfer(starts, nameStarts, ...("buffer" in symbols ? [symbols] : []));
  const word = recordWord(records, existingRecord(records, record));
  if (!ordering || !isLong(word)) return reading;
  return { records, analysis: await analyseWord({ word, ordering }, context) };
}

async function analyseWord(
  { word, ordering }: { word: Spelling; ordering: WantedOrdering },
  context: JobContext<TaskProgress>,
): Promise<LongWordAnalysis> {
  const report = (share: number) => context.report({ doing: "Computing", share });
  const core = await loadCore();
  const analysis = await analyseLongWord(core, word, orderingFor(word, ordering), report);
  context.transfer(...arraysOf(analysis));
  return analysis;
}

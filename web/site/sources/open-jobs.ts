import { loadCore } from "../../engine/core.js";
import type { JobContext } from "../../engine/worker/job.js";
import {
  analyseLongWord,
  arraysOf,
  type LongWordAnalysis,
  type Ordering,
} from "../../model/long-word-analysis.js";
import type { Spelling } from "../../word/glyphs.js";
import { TRACE_LIMIT } from "../../word/limits.js";
import { type Reading, readSource } from "./read-source.js";
import { recordWord } from "./record-set.js";
import type { Source } from "./source.js";

export interface Progress {
  readonly doing: "Reading" | "Computing" | "Writing";
  readonly share: number;
}

/** A word that can be stepped through goes to the element, and a longer one to the explorer. */
export function isLong({ symbols }: Spelling): boolean {
  return symbols.length > TRACE_LIMIT;
}

/** Reads a source, and surveys its first record if that is long. */
export async function openSource(
  { source, ordering }: { source: Source; ordering: Ordering },
  context: JobContext<Progress>,
): Promise<Reading & { survey?: LongWordAnalysis }> {
  // It compiles meanwhile. A failure is met again, and reported, if the word turns out to need it.
  loadCore().catch(() => {});
  const reading = await readSource(source, (share) => context.report({ doing: "Reading", share }));
  if ("exported" in reading) return reading;
  const { symbols, starts, nameStarts } = reading.library;
  context.transfer(starts, nameStarts, ...("buffer" in symbols ? [symbols] : []));
  const word = recordWord(reading.library, 0);
  if (!isLong(word)) return reading;
  return { ...reading, survey: await surveyWord({ word, ordering }, context) };
}

export async function surveyWord(
  { word, ordering }: { word: Spelling; ordering: Ordering },
  context: JobContext<Progress>,
): Promise<LongWordAnalysis> {
  const report = (share: number) => context.report({ doing: "Computing", share });
  const survey = await analyseLongWord(await loadCore(), word, ordering, report);
  context.transfer(...arraysOf(survey));
  return survey;
}

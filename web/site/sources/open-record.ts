import type { JobRunner } from "../../engine/worker/runner.js";
import type { LongWordAnalysis } from "../../model/long-word-analysis.js";
import type { Spelling } from "../../word/glyphs.js";
import { InputError, type InputErrorCode } from "../../word/input-error.js";
import { isLong, type SOURCE_JOBS, type WantedOrdering } from "./jobs.js";
import type { ExportedState } from "./read-source.js";
import { existingRecord, owned, type RecordSet, recordWord } from "./record-set.js";
import { nameOf, readAgain, type Source } from "./source.js";
import { runTask } from "./task.js";

/** One record of a source that has been read. */
export interface OpenRecord {
  readonly source: Source;
  readonly records: RecordSet;
  readonly index: number;
  /** Only of a long record. */
  readonly analysis?: LongWordAnalysis;
}

export interface WantedRecord {
  readonly source: Source;
  readonly record: number;
  /** Without it, a long record is not analysed. */
  readonly ordering?: WantedOrdering;
}

/** Where the bytes themselves are missing or too many, it is no use to offer them. */
const WITHOUT_BYTES: readonly InputErrorCode[] = [
  "empty-file",
  "unreadable-file",
  "damaged-gzip",
  "too-long",
];

export function wordOf({ records, index }: OpenRecord): Spelling {
  return recordWord(records, index);
}

/** Reads and computes only what `atHand` lacks. Gives nothing if that fails or is cancelled. */
export async function openRecord(
  runner: JobRunner<typeof SOURCE_JOBS>,
  wanted: WantedRecord,
  atHand: OpenRecord | undefined,
  openInstead: (source: Source) => void,
): Promise<OpenRecord | ExportedState | undefined> {
  const { source, record, ordering } = wanted;
  const name = nameOf(source);
  if (atHand?.source.id !== source.id) {
    const act = (): void => openInstead(readAgain(source, "bytes"));
    const waysOut = (error: Error) =>
      mayTakeBytes(source, error) ? [{ label: "Take the exact bytes", act }] : [];
    const task = { job: "openSource", input: wanted, name, doing: "Reading", waysOut } as const;
    const read = await runTask(runner, task);
    if (!read || "exported" in read) return read;
    return { ...read, source, index: existingRecord(read.records, record) };
  }
  const { records } = atHand;
  const index = existingRecord(records, record);
  const open = index === atHand.index ? atHand : { source, records, index };
  const { symbols, isText } = wordOf(open);
  if (!ordering || !isLong({ symbols, isText })) return open;
  if (open.analysis?.mode === ordering.mode && open.analysis.alphabet === ordering.alphabet)
    return open;
  const input = { word: { symbols: owned(symbols), isText }, ordering };
  const analysis = await runTask(runner, { job: "analyseWord", input, name, doing: "Computing" });
  return analysis && { ...open, analysis };
}

function mayTakeBytes(source: Source, error: Error): boolean {
  if (source.kind === "recipe" || source.readAs === "bytes") return false;
  return error instanceof InputError && !WITHOUT_BYTES.includes(error.code);
}

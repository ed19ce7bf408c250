import type { TextKind } from "../../word/formats/kind.js";
import type { Spelling } from "../../word/glyphs.js";
import type { Note } from "../../word/notes.js";
import type { Doubt } from "../../word/offers/offers.js";
import type { Symbols } from "../../word/symbols.js";

/** The records of a source, end to end. A million of them leave a worker as quickly as one. */
export interface RecordSet extends Spelling {
  readonly format: TextKind | "integers" | "bytes" | "generated";
  /** Where each record starts among the symbols, and where the last ends. */
  readonly starts: Uint32Array;
  /** Each followed by a line end, which no name holds. */
  readonly names: string;
  readonly nameStarts: Uint32Array;
  readonly notes: readonly Note[];
  /** About a long text. A short one is in the element, which says the same of it. */
  readonly doubt?: Doubt;
}

/** Where there are several records, they are bytes or code points. */
export function packRecords(
  format: RecordSet["format"],
  records: readonly { name: string; word: Symbols }[],
  notes: readonly Note[],
): RecordSet {
  const starts = new Uint32Array(records.length + 1);
  const nameStarts = new Uint32Array(records.length + 1);
  records.forEach(({ name, word }, k) => {
    starts[k + 1] = starts[k] + word.length;
    nameStarts[k + 1] = nameStarts[k] + name.length + 1;
  });
  let symbols = owned(records[0].word);
  if (records.length > 1) {
    const areBytes = records.every(({ word }) => word instanceof Uint8Array);
    const all = new (areBytes ? Uint8Array : Uint32Array)(starts[records.length]);
    for (const [k, { word }] of records.entries()) all.set(word, starts[k]);
    symbols = all;
  }
  const names = `${records.map(({ name }) => name).join("\n")}\n`;
  const isText = format !== "integers" && format !== "bytes";
  return { format, symbols, isText, starts, names, nameStarts, notes };
}

export function recordCount({ starts }: RecordSet): number {
  return starts.length - 1;
}

/** The first, if there is no record `k`. */
export function existingRecord(records: RecordSet, k: number): number {
  return k > 0 && k < recordCount(records) ? k : 0;
}

export function recordLength({ starts }: RecordSet, k: number): number {
  return starts[k + 1] - starts[k];
}

export function recordName({ names, nameStarts }: RecordSet, k: number): string {
  return names.slice(nameStarts[k], nameStarts[k + 1] - 1);
}

export function recordWord({ symbols, isText, starts }: RecordSet, k: number): Spelling {
  if (!("subarray" in symbols)) return { symbols, isText };
  return { symbols: symbols.subarray(starts[k], starts[k + 1]), isText };
}

/** A view would take its whole buffer along to another thread. */
export function owned(symbols: Symbols): Symbols {
  const isView = "buffer" in symbols && symbols.byteLength < symbols.buffer.byteLength;
  return isView ? symbols.slice() : symbols;
}

/** The record with the query as its number, then those whose names hold it in either case. */
export function* findRecords(records: RecordSet, query: string): Generator<number> {
  const { names, nameStarts } = records;
  const text = query.trim();
  const count = recordCount(records);
  const numbered = /^\d[\d,]*$/.test(text) ? Number(text.replaceAll(",", "")) - 1 : -1;
  if (numbered >= 0 && numbered < count) yield numbered;
  const pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "gi");
  for (let k = 0; k < count; k++) {
    pattern.lastIndex = nameStarts[k];
    const match = pattern.exec(names);
    if (!match) return;
    while (nameStarts[k + 1] <= match.index) k++;
    if (k !== numbered) yield k;
  }
}

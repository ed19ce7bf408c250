// GFF3: features, and then perhaps "##FASTA" and the sequences that they lie on.
import { formatCount, plural, quote } from "../input-error.js";
import type { Notes } from "../notes.js";
import { FASTA_MARKER } from "./ascii.js";
import type { ByteStream } from "./byte-stream.js";
import { FastaParser } from "./fasta.js";
import { RECORD_LIMIT } from "./file-limits.js";
import { forEachLine } from "./lines.js";
import { type FileRecord, Records } from "./records.js";

interface Region {
  readonly start: number;
  readonly end: number;
  readonly line: string;
  isFound?: boolean;
}

/** Gives nothing if the file has no sequence. */
export async function readGff(
  stream: ByteStream,
  _firstHeader: number,
  notes: Notes,
): Promise<FileRecord[] | undefined> {
  const records = new Records(notes);
  const regions = new Map<string, Region>();
  let fasta: FastaParser | undefined;
  await forEachLine(stream, notes, (line) => {
    // The format lets a header stand for "##FASTA" too.
    if (line.first === FASTA_MARKER) {
      checkLength(records, regions);
      fasta ??= new FastaParser(records);
    }
    if (fasta) fasta.read(line);
    else if (line.startsWith("##sequence-region") && regions.size < RECORD_LIMIT) {
      const [, id, start, end] = line.excerpt().split(/\s+/);
      if (/^\d+$/.test(end)) regions.set(id, { start: +start, end: +end, line: line.label });
    }
  });
  if (!fasta) return undefined;
  checkLength(records, regions);
  for (const [id, { line, isFound }] of regions)
    if (!isFound) notes.addDamage(`${line} declares ${quote(id)}, which has no sequence.`);
  notes.add("annotation", "Took the sequence, and dropped the features.");
  return fasta.finish();
}

/** Of the latest record. A region may be only a part of its sequence. */
function checkLength(records: Records, regions: ReadonlyMap<string, Region>): void {
  const region = regions.get(records.name.trim().split(/\s/, 1)[0]);
  if (!region) return;
  region.isFound = true;
  const { length } = records.sequence;
  const fault = `${region.line} declares ${plural(region.end, "symbol")}, but the sequence has ${formatCount(length)}`;
  if (length < region.end) records.reject(fault);
  else if (length > region.end && region.start === 1)
    records.notes.addDamage(`${fault}. Kept the ${records.label}.`);
}

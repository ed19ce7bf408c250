import { BLOCK_FRAME } from "../formats/block-shape.js";
import type { Notes } from "../notes.js";
import { FASTA_MARKER } from "./ascii.js";
import type { ByteStream } from "./byte-stream.js";
import { type FileLine, forEachLine } from "./lines.js";
import { type FileRecord, GREP_NOTE, isGrepSeparator, lineName, Records } from "./records.js";

export async function readFasta(
  stream: ByteStream,
  firstHeader: number,
  notes: Notes,
): Promise<FileRecord[]> {
  const parser = new FastaParser(new Records(notes));
  await forEachLine(stream, notes, (line) => {
    if (line.number < firstHeader) parser.records.dropTitle(line);
    else parser.read(line);
  });
  return parser.finish();
}

/** Blocks with no header. Each `ORIGIN` or `//` starts another record, as may each line that no number ties to the last. */
export async function readBlocks(
  stream: ByteStream,
  firstLine: number,
  notes: Notes,
  splitsLines = false,
): Promise<FileRecord[]> {
  const records = new Records(notes);
  let isNumbered = false;
  notes.add("blocks", "Read as a sequence in blocks, with no header.");
  let isDue = true;
  await forEachLine(stream, notes, (line) => {
    if (line.number < firstLine) records.dropTitle(line);
    else if (dropFrame(line, notes)) isDue = true;
    else if (!records.dropComment(line)) {
      isNumbered ||= splitsLines && /\d/.test(line.excerpt(line.from, line.length));
      if (splitsLines && !isNumbered) records.open(line, lineName(line.number));
      else if (isDue) records.open(line, "");
      isDue = false;
      records.append(line);
    }
  });
  return records.finish();
}

function dropFrame(line: FileLine, notes: Notes): boolean {
  const mayBe = line.startsWith("//") || line.startsWith("ORIGIN") || line.startsWith("SQ ");
  if (!mayBe || !BLOCK_FRAME.test(line.excerpt().trim())) return false;
  notes.add("blocks", 'Dropped the lines around the blocks, such as "ORIGIN" and "//".');
  return true;
}

export class FastaParser {
  /** The records that end in a line "--", which is grep's or two gaps. Only the whole file tells. */
  readonly #dashed: number[] = [];
  #endsInDashes = false;
  #hasEnded = false;
  #lastWidth = 0;

  constructor(readonly records: Records) {}

  read(line: FileLine): void {
    const { records } = this;
    if (line.first === FASTA_MARKER) {
      this.#endRecord();
      records.open(line);
      this.#lastWidth = 0;
    } else if (dropFrame(line, records.notes)) this.#hasEnded = records.sequence.length > 0;
    else if (!records.dropComment(line)) {
      if (this.#hasEnded) records.reject(`${line.label} goes on after the sequence has ended`);
      if (this.#endsInDashes) this.#keepDashes();
      // In lines as narrow as this one, it is no separator.
      this.#endsInDashes = isGrepSeparator(line) && (this.#lastWidth > 2 || this.#lastWidth === 0);
      this.#lastWidth = records.append(line);
    }
  }

  finish(): FileRecord[] {
    this.#endRecord();
    const records = this.records.finish();
    if (this.#dashed.length === 0) return records;
    // An alignment's rows are equally long and wrapped alike; grep puts nothing after its last match.
    const { length } = records[0].word;
    if (this.#lastWidth === 2 && records.every(({ word }) => word.length === length)) {
      this.#keepDashes();
      return records;
    }
    for (const k of this.#dashed)
      records[k] = { ...records[k], word: records[k].word.slice(0, -2) };
    this.records.notes.add("separator-lines", GREP_NOTE);
    return records;
  }

  #endRecord(): void {
    if (this.#endsInDashes && this.records.isOpen) this.#dashed.push(this.records.index);
    this.#endsInDashes = this.#hasEnded = false;
  }

  #keepDashes(): void {
    this.records.notes.add("separator-lines", 'Read lines of "--" as gaps, and not as grep\'s.');
  }
}

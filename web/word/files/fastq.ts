import { formatCount, plural, quote } from "../input-error.js";
import type { Notes } from "../notes.js";
import { FASTQ_MARKER, PLUS, SPACE } from "./ascii.js";
import type { ByteStream } from "./byte-stream.js";
import { damagedFile } from "./file-limits.js";
import { type FileLine, forEachLine } from "./lines.js";
import { type FileRecord, GREP_NOTE, isGrepSeparator, Records } from "./records.js";

export async function readFastq(
  stream: ByteStream,
  firstHeader: number,
  notes: Notes,
): Promise<FileRecord[]> {
  const records = new Records(notes);
  const parser = new FastqParser(records);
  await forEachLine(stream, notes, (line) => {
    if (line.number < firstHeader) records.dropTitle(line);
    else parser.read(line);
  });
  parser.checkComplete();
  notes.add("quality-scores", "Dropped the quality scores.");
  return records.finish();
}

/** Scores may start with any marker, so only their count tells where a record ends. */
class FastqParser {
  #expects: "header" | "sequence" | "quality" = "header";
  #bases = 0;
  #sequenceLines = 0;
  #scores = 0;
  /** Of lines of scores: the latest, and any so far. */
  #lastWidth = 0;
  #widest = 0;
  #lastLine = 0;
  #isInStrayLines = false;

  constructor(readonly records: Records) {}

  read(line: FileLine): void {
    if (this.#expects === "header") this.#readHeader(line);
    else if (this.#expects === "sequence") this.#readSequence(line);
    else this.#readQuality(line);
    this.#lastLine = line.number;
  }

  checkComplete(): void {
    if (this.#expects === "header") return;
    const lack = this.#expects === "sequence" ? 'no "+" line and no quality scores' : this.#tally;
    throw damagedFile(
      `The FASTQ file is cut off at line ${formatCount(this.#lastLine)}: the ${this.records.label} has ${lack}.`,
    );
  }

  #readHeader(line: FileLine): void {
    if (line.first === FASTQ_MARKER) {
      this.records.open(line);
      this.#expects = "sequence";
      this.#bases = this.#sequenceLines = this.#scores = 0;
      this.#isInStrayLines = false;
    } else if (isGrepSeparator(line)) this.records.notes.add("separator-lines", GREP_NOTE);
    else if (!this.records.dropComment(line) && !this.#isInStrayLines) {
      this.records.notes.addDamage(
        `${line.label} should be a header, but is ${quote(line.excerpt())}. Left out all up to the next header.`,
      );
      this.#isInStrayLines = true;
    }
  }

  #readSequence(line: FileLine): void {
    if (line.first === PLUS) this.#expects = this.#bases > 0 ? "quality" : "header";
    else if (line.first === FASTQ_MARKER) {
      this.records.reject(`${line.label} is a header where a "+" line is due`);
      this.#readHeader(line);
    } else if (!this.records.dropComment(line)) {
      this.#bases += this.records.append(line);
      this.#sequenceLines++;
    }
  }

  #readQuality(line: FileLine): void {
    if (this.#isEarlyHeader(line)) {
      this.records.reject(`Line ${formatCount(this.#lastLine)} ends with ${this.#tally}`);
      this.#readHeader(line);
      return;
    }
    this.#scores += line.length;
    this.#lastWidth = line.length;
    if (this.#scores > this.#bases) this.records.reject(`${line.label} ends with ${this.#tally}`);
    else this.#widest = Math.max(this.#widest, line.length);
    if (this.#scores >= this.#bases) this.#expects = "header";
  }

  /** Whether a line is the next header, after too few scores, and not more scores. */
  #isEarlyHeader(line: FileLine): boolean {
    const due = this.#bases - this.#scores;
    if (line.first !== FASTQ_MARKER || (this.#scores === 0 && line.length === due)) return false;
    if (line.bytes.subarray(line.from, line.to).includes(SPACE)) return true;
    // The length of a damaged sequence says little.
    if (this.#scores > 0 && (line.length > due || !this.records.isOpen)) return true;
    // Scores wrapped under an unwrapped sequence must at least keep to one width in the file.
    const width = this.#scores > 0 ? this.#lastWidth : line.length;
    return this.#sequenceLines === 1 && (line.length > width || width < this.#widest);
  }

  get #tally(): string {
    return `${plural(this.#scores, "quality score")} for ${plural(this.#bases, "base")}`;
  }
}

// What all formats with records share: names, limits, and leaving out damage.

import { isSurelySequence } from "../formats/kind.js";
import { formatCount, InputError, plural, quote } from "../input-error.js";
import { WORD_LIMIT } from "../limits.js";
import type { Notes } from "../notes.js";
import { DASH, HASH, SEMICOLON } from "./ascii.js";
import { decodeText } from "./decoding.js";
import { damagedFile, HEADER_LIMIT, pastLimit, RECORD_LIMIT } from "./file-limits.js";
import type { FileLine } from "./lines.js";
import { COMMENT_NOTE, SequenceBuilder, type SequenceOptions } from "./sequence-builder.js";

export interface FileRecord {
  readonly name: string;
  /** Records may share a buffer, so `slice` the bytes before sending them to another thread. */
  readonly word: Uint8Array | string;
}

/** Of a record that is one line of a file, counted from 1. */
export const lineName = (number: number): string => `line_${number}`;

export const GREP_NOTE = 'Dropped the "--" lines that grep puts between matches.';

export function isGrepSeparator(line: FileLine): boolean {
  return line.length === 2 && line.first === DASH && line.startsWith("--");
}

export class Records {
  readonly #sound: FileRecord[] = [];
  /** Of the latest record. */
  readonly sequence: SequenceBuilder;
  name = "";
  #headerLine = 0;
  /** Whether a record has begun, and has been neither closed nor rejected. */
  #isOpen = false;
  #count = 0;
  #empty = 0;
  #firstEmptyLine = 0;

  constructor(
    readonly notes: Notes,
    options?: SequenceOptions,
  ) {
    this.sequence = new SequenceBuilder(notes, options);
  }

  /** The latest record, as a message names it. */
  get label(): string {
    return `record ${this.name && `${quote(this.name)} `}(line ${formatCount(this.#headerLine)})`;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** The place that the open record will have among the sound ones. */
  get index(): number {
    return this.#sound.length;
  }

  /** Drops the line if it is a comment, and tells whether it was. */
  dropComment(line: FileLine): boolean {
    if (line.first !== SEMICOLON && line.first !== HASH) return false;
    // A word in its frame is no remark, and must not go missing.
    if (this.#isOpen && /^#\S+\$$/.test(line.excerpt(line.from, line.length))) return false;
    this.notes.add("comments", COMMENT_NOTE);
    return true;
  }

  /** Drops a line above the first header. */
  dropTitle(line: FileLine): void {
    if (this.dropComment(line)) return;
    const text = line.excerpt();
    if (/^\S{20}/.test(text) && isSurelySequence(text)) {
      this.notes.addDamage(`${line.label} is sequence with no header, and was left out.`);
    } else this.notes.add("title", "Dropped the title above the first record.");
  }

  /** Without a name, the line is a header: a marker and then the name. */
  open(line: FileLine, name?: string): void {
    this.close();
    if (++this.#count > RECORD_LIMIT)
      throw pastLimit("The file", RECORD_LIMIT, "records", "too-many-records");
    this.name = name ?? this.textOf(line, 1);
    this.#headerLine = line.number;
    this.#isOpen = true;
  }

  /** A line that goes into a name, less its first bytes. */
  textOf(line: FileLine, skipped = 0): string {
    if (line.length > HEADER_LIMIT)
      throw pastLimit(`${line.label}, a header,`, HEADER_LIMIT, "bytes", "damaged-file");
    return decodeText(line.bytes.subarray(line.from + skipped, line.to), this.notes);
  }

  /** Adds a line to the sequence, and tells how many symbols it has, sound or not. */
  append(line: FileLine): number {
    if (!this.#isOpen) return line.length;
    const { sequence } = this;
    const before = sequence.length;
    const fault = sequence.append(line);
    if (sequence.length > WORD_LIMIT) throw pastLimit(`The ${this.label}`, WORD_LIMIT, "symbols");
    if (!fault) return sequence.length - before;
    if (this.#count === 1 && before === 0) refuseColourSpace(line);
    this.reject(fault);
    return line.length;
  }

  /** Leaves the open record out. */
  reject(cause: string): void {
    if (this.#isOpen) this.notes.addDamage(`${cause}. Left out the ${this.label}.`);
    this.sequence.discard();
    this.#isOpen = false;
  }

  close(): void {
    if (!this.#isOpen) return;
    if (this.sequence.length === 0 && this.#empty++ === 0) this.#firstEmptyLine = this.#headerLine;
    this.#sound.push({ name: this.name, word: this.sequence.take() });
    this.#isOpen = false;
  }

  finish(): FileRecord[] {
    this.close();
    const firstEmpty = `line ${formatCount(this.#firstEmptyLine)}`;
    if (this.#sound.length === this.#empty) {
      const damage = this.notes.list().find((note) => note.isDamage)?.text;
      const cause = damage ?? `The header on ${firstEmpty} has no sequence after it.`;
      throw damagedFile(`The file has no sound record. ${cause}`);
    }
    if (this.#empty > 0) {
      this.notes.add(
        "empty-records",
        `Read ${plural(this.#empty, "header")} with no sequence as the empty word, first on ${firstEmpty}.`,
      );
    }
    return this.#sound;
  }
}

/** SOLiD reads give a base, and then a digit for each change of base. */
function refuseColourSpace(line: FileLine): void {
  if (!/^[ACGT][0-3.]{5,}$/.test(line.excerpt())) return;
  throw new InputError(
    `${line.label} is in SOLiD colour space, a base and then digits. Convert the reads to bases first.`,
    { code: "unsupported-format" },
  );
}

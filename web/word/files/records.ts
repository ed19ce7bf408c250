// What FASTA and FASTQ share: names, the letters of a sequence, and leaving out damage.
import { formatCount, plural, quote } from "../input-error.js";
import { WORD_LIMIT } from "../limits.js";
import { FASTA_MARKER, HASH, isBlank, SEMICOLON } from "./ascii.js";
import { ByteBuffer } from "./byte-buffer.js";
import { decodeText } from "./decoding.js";
import { damagedFile, HEADER_LIMIT, pastLimit, RECORD_LIMIT } from "./file-limits.js";
import { isSurelySequence } from "./kind.js";
import { type FileLine, SPACES_NOTE } from "./lines.js";
import type { Notes } from "./notes.js";

export interface FileRecord {
  readonly name: string;
  /** Records may share a buffer, so `slice` the bytes before sending them to another thread. */
  readonly word: Uint8Array | string;
}

/** The symbol that each byte stands for in a sequence, or 0. */
const SYMBOL_OF = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) => {
  const symbol = String.fromCharCode(byte);
  return /[A-Za-z*.-]/.test(symbol) ? symbol.toUpperCase().charCodeAt(0) : 0;
});

const CASE_NOTE = "Folded lower-case (soft-masked) letters to upper case.";

export class Records {
  readonly #sound: FileRecord[] = [];
  readonly #word = new ByteBuffer();
  #name = "";
  #headerLine = 0;
  /** Whether a record has begun, and has been neither closed nor rejected. */
  #isOpen = false;
  #count = 0;
  #empty = 0;
  #firstEmptyLine = 0;

  constructor(readonly notes: Notes) {}

  /** The latest record, as a message names it. */
  get label(): string {
    return `record ${quote(this.#name)} (line ${formatCount(this.#headerLine)})`;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** Drops the line if it is a comment, and tells whether it was. */
  dropComment(line: FileLine): boolean {
    if (line.first !== SEMICOLON) return false;
    this.notes.add("comments", 'Dropped comment lines, which start with ";".');
    return true;
  }

  /** Drops a line above the first header. */
  dropTitle(line: FileLine): void {
    if (this.dropComment(line)) return;
    const text = line.excerpt();
    if (line.first !== HASH && /^\S{20}/.test(text) && isSurelySequence(text)) {
      this.notes.addDamage(`${line.label} is sequence with no header, and was left out.`);
    } else this.notes.add("title", "Dropped the title above the first header.");
  }

  open(header: FileLine): void {
    this.#close();
    if (++this.#count > RECORD_LIMIT)
      throw pastLimit("The file", RECORD_LIMIT, "records", "too-many-records");
    if (header.length > HEADER_LIMIT) {
      throw pastLimit(`${header.label}, a header,`, HEADER_LIMIT, "bytes", "damaged-file");
    }
    this.#name = decodeText(header.bytes.subarray(header.from + 1, header.to), this.notes);
    this.#headerLine = header.number;
    this.#isOpen = true;
  }

  /** Adds a line to the sequence, and tells how many symbols it has, sound or not. */
  append(line: FileLine): number {
    if (!this.#isOpen) return line.length;
    const before = this.#word.length;
    let at = this.#copySymbols(line, line.from);
    if (at < line.to && isInBlocks(line.excerpt())) {
      this.notes.add("blanks", SPACES_NOTE);
      while (at < line.to && isBlank(line.bytes[at])) at = this.#copySymbols(line, at + 1);
    }
    if (this.#word.length > WORD_LIMIT) throw pastLimit(`The ${this.label}`, WORD_LIMIT, "symbols");
    if (at === line.to) return this.#word.length - before;
    this.reject(describeDamage(line, at));
    return line.length;
  }

  /** Leaves the open record out. */
  reject(cause: string): void {
    if (this.#isOpen) this.notes.addDamage(`${cause}. Left out the ${this.label}.`);
    this.#word.discard();
    this.#isOpen = false;
  }

  #close(): void {
    if (!this.#isOpen) return;
    if (this.#word.length === 0 && this.#empty++ === 0) this.#firstEmptyLine = this.#headerLine;
    this.#sound.push({ name: this.#name, word: this.#word.take() });
    this.#isOpen = false;
  }

  finish(): FileRecord[] {
    this.#close();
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

  /** Stops at the first byte that is no symbol, and tells where. */
  #copySymbols({ bytes, to }: FileLine, from: number): number {
    this.#word.reserve(to - from);
    const word = this.#word.bytes;
    let { end } = this.#word;
    let folded = 0;
    let at = from;
    for (; at < to; at++) {
      const symbol = SYMBOL_OF[bytes[at]];
      if (symbol === 0) break;
      folded |= symbol ^ bytes[at];
      word[end++] = symbol;
    }
    this.#word.end = end;
    if (folded) this.notes.add("folded-case", CASE_NOTE);
    return at;
  }
}

/** Spaces may part bases, or equal blocks of other letters; else the line is a remark. */
function isInBlocks(text: string): boolean {
  const blocks = text.split(/\s+/).map((block) => block.length);
  const areEqual = blocks.every(
    (size, i) => size === blocks[0] || (i === blocks.length - 1 && size < blocks[0]),
  );
  return /^[acgtun\s.-]*$/i.test(text) || (areEqual && blocks[0] >= 10);
}

function describeDamage(line: FileLine, at: number): string {
  if (line.bytes[at] === FASTA_MARKER) {
    return `${line.label} has a header glued into its sequence, ${quote(line.excerpt(at))}, whose record is lost too`;
  }
  const [symbol] = line.excerpt(at, 4);
  return `${line.label} has ${quote(symbol)} at column ${formatCount(at - line.from + 1)}, which is not sequence`;
}

import { InputError, plural } from "../input-error.js";
import { WORD_LIMIT } from "../limits.js";
import type { Notes } from "../notes.js";
import { symbolsOf } from "../symbols.js";
import {
  CR,
  countLf,
  foldLineEnds,
  LF,
  SPACE,
  skipBlanks,
  trimmedEnd,
  withoutLineEnds,
} from "./ascii.js";
import { ByteBuffer } from "./byte-buffer.js";
import type { ByteStream } from "./byte-stream.js";
import { decodeUtf8, decodeWindows1252 } from "./decoding.js";
import { pastLimit, RECORD_LIMIT } from "./file-limits.js";
import { LINE_END_NOTE } from "./lines.js";
import { type FileRecord, lineName } from "./records.js";

const tooLong = (): InputError => pastLimit("The word", WORD_LIMIT, "symbols");
const blankFile = (): InputError =>
  new InputError("The file is empty but for spaces and line ends.", { code: "blank-file" });

export async function readExactBytes(stream: ByteStream): Promise<Uint8Array> {
  const word = new ByteBuffer();
  for await (const chunk of stream) {
    if (word.length + chunk.length > WORD_LIMIT) throw tooLong();
    word.append(chunk);
  }
  return word.take();
}

/** The whole text as one word: bytes if it is ASCII. */
export async function readPlainText(
  stream: ByteStream,
  notes: Notes,
  joinsLines = false,
): Promise<Uint8Array | string> {
  const text = new PlainText();
  for await (const chunk of stream) {
    const kept = joinsLines ? withoutLineEnds(chunk) : chunk;
    if (kept.length < chunk.length) notes.add("joined-lines", "Dropped the line ends.");
    if (joinsLines && kept.includes(SPACE)) notes.add("joined-lines", "Spaces count as symbols.");
    text.push(kept);
  }
  return text.finish(notes);
}

/** A record for each line that is not blank, named by its place in the file. */
export async function readLines(stream: ByteStream, notes: Notes): Promise<FileRecord[]> {
  const text = new PlainText();
  for await (const chunk of stream) text.push(chunk);
  const whole = text.finish(notes);
  const all = typeof whole === "string" ? whole : new TextDecoder().decode(whole);
  const records: FileRecord[] = [];
  for (let from = 0, number = text.linesAbove + 1; from < all.length; number++) {
    const end = all.indexOf("\n", from);
    const line = all.slice(from, end < 0 ? undefined : end);
    const word = line.trim();
    if (!word || word !== line)
      notes.add("blanks", "Dropped blank lines, and spaces around lines.");
    if (word && records.push({ name: lineName(number), word }) > RECORD_LIMIT)
      throw pastLimit("The file", RECORD_LIMIT, "records", "too-many-records");
    from += line.length + 1;
  }
  if (records.length === 0) throw blankFile();
  return records;
}

class PlainText {
  readonly #word = new ByteBuffer();
  /** Never more than the symbols so far, whatever the encoding turns out to be. */
  #leastSymbols = 0;
  #dropped = 0;
  #isAscii = true;
  #hasCr = false;
  #endedInCr = false;
  /** The blank lines that were dropped above the word. */
  linesAbove = 0;

  push(chunk: Uint8Array): void {
    let bytes = chunk.subarray(this.#endedInCr && chunk[0] === LF ? 1 : 0);
    this.#endedInCr = chunk.at(-1) === CR;
    if (bytes.includes(CR)) {
      this.#hasCr = true;
      bytes = foldLineEnds(bytes);
    }
    // Blanks past the limit can only be trailing ones, or the word is refused anyway.
    const isOutside = this.#word.length === 0 || this.#leastSymbols >= WORD_LIMIT;
    const from = isOutside ? skipBlanks(bytes, 0, bytes.length) : 0;
    this.#dropped += from;
    if (this.#word.length === 0) this.linesAbove += countLf(bytes.subarray(0, from));
    if (from === bytes.length) return;
    this.#count(bytes.subarray(from));
    const trailing = bytes.length - trimmedEnd(bytes, from, bytes.length);
    const isAllBlank = trailing === bytes.length;
    if (!isAllBlank && this.#leastSymbols - trailing > WORD_LIMIT) throw tooLong();
    this.#word.append(bytes.subarray(from));
  }

  #count(bytes: Uint8Array): void {
    let symbols = bytes.length;
    for (let i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0x80) continue;
      this.#isAscii = false;
      if (mayContinueSymbol(bytes[i])) symbols--;
    }
    this.#leastSymbols += symbols;
  }

  finish(notes: Notes): Uint8Array | string {
    const all = this.#word.take();
    const bytes = all.subarray(0, trimmedEnd(all, 0, all.length));
    if (bytes.length === 0) throw blankFile();
    const dropped = this.#dropped + all.length - bytes.length;
    if (this.#hasCr) notes.add("folded-line-ends", LINE_END_NOTE);
    const blanks = plural(dropped, "blank");
    if (dropped > 0) notes.add("blanks", `Dropped ${blanks} (spaces, line ends) around the word.`);
    return this.#isAscii ? bytes : decodeWord(bytes, notes);
  }
}

/** A later byte of a UTF-8 character, or the first of an accent that NFC may join to its letter. */
function mayContinueSymbol(byte: number): boolean {
  return byte < 0xc0 || byte === 0xcc || byte === 0xcd;
}

function decodeWord(bytes: Uint8Array, notes: Notes): string {
  const text = decodeUtf8(bytes);
  if (text === undefined && bytes.length > WORD_LIMIT) throw tooLong();
  // Only counting the symbols tells whether so long a text fits; it throws if not.
  if (text !== undefined && text.length > WORD_LIMIT) symbolsOf(text);
  return text ?? decodeWindows1252(bytes, notes);
}

// The lines below a header: their symbols, and the spaces and position numbers among them.

import { isInBlocks, rulerLength } from "../formats/block-shape.js";
import { formatCount, nameOfCharacter, quote } from "../input-error.js";
import type { Notes } from "../notes.js";
import { blankSize, FASTA_MARKER, HASH, isDigit, skipAnyBlanks } from "./ascii.js";
import { ByteBuffer } from "./byte-buffer.js";
import { type FileLine, SPACES_NOTE } from "./lines.js";

/** The symbol that each byte stands for, or 0. */
function tableOf(symbols: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => {
    const symbol = String.fromCharCode(byte);
    return symbols.test(symbol) ? symbol.toUpperCase().charCodeAt(0) : 0;
  });
}

/** A word is of letters or of digits, so that a digit among bases still shows as damage. */
const LETTERS = /* @__PURE__ */ tableOf(/[A-Za-z*.?-]/);
const DIGITS = /* @__PURE__ */ tableOf(/[\d*.?-]/);

const CASE_NOTE = "Folded lower-case letters to upper case.";
export const COMMENT_NOTE = 'Dropped comments, which start with ";" or "#".';

export interface SequenceOptions {
  /** The format says that the lines are in blocks, so spaces and numbers need no other proof. */
  readonly hasBlocks?: boolean;
  /** Gets a line whose number is not the one due, which is then not damage. */
  readonly onMisnumbered?: (fault: string) => void;
}

/** Collects the symbols of one record after another. */
export class SequenceBuilder {
  readonly #word = new ByteBuffer();
  #symbols = LETTERS;
  /** What the lines' numbers call the first symbol, once there has been a number. */
  #firstPosition: number | undefined;
  #hasToldStart = false;
  #hasRuler = false;

  constructor(
    readonly notes: Notes,
    readonly options: SequenceOptions = {},
  ) {}

  get length(): number {
    return this.#word.length;
  }

  /** Tells what is wrong with the line, if anything. */
  append(line: FileLine): string | undefined {
    const before = this.length;
    const at = this.#copy(line, line.from);
    if (at === line.to) return undefined;
    if (at === line.from && this.#isRuler(line)) {
      this.#hasRuler = true;
      return this.#checkNumber(line, at, numberEnd(line, at), before + 9);
    }
    if (this.#symbols === DIGITS && this.#opensWithNumber(line, before)) {
      this.#word.end -= this.length - before;
      return this.#appendRest(line, line.from, before);
    }
    if (this.#startsDigitWord(line)) {
      this.#symbols = DIGITS;
      this.#word.end -= this.length - before;
      return this.append(line);
    }
    return this.#appendRest(line, at, before);
  }

  take(): Uint8Array {
    this.#symbols = LETTERS;
    this.#firstPosition = undefined;
    this.#hasRuler = false;
    return this.#word.take();
  }

  discard(): void {
    this.#word.discard();
    this.take();
  }

  /** UniProt's numbers, above the blocks. A lone "10" is a binary word, unless it is set above a block's end. */
  #isRuler(line: FileLine): boolean {
    if (this.#symbols === DIGITS || (this.length > 0 && !this.#hasRuler)) return false;
    const count = rulerLength(line.excerpt(line.from, line.length));
    return count > (this.#hasRuler || (line.indent === 8 && line.excerpt() === "10") ? 0 : 1);
  }

  /** Among digits, a position number shows by its value and by the blocks after it. */
  #opensWithNumber(line: FileLine, before: number): boolean {
    const [, number, block] = /^([1-9]\d{0,8})\s+(\d+)/.exec(line.excerpt()) ?? [];
    if (!number) return false;
    if (this.#firstPosition !== undefined) return true;
    if (Number(number) === before + 1 && (block.length >= 5 || before >= 10)) return true;
    return block.length === 10 && number.endsWith("1");
  }

  #startsDigitWord(line: FileLine): boolean {
    if (this.#symbols === DIGITS || this.options.hasBlocks) return false;
    const { bytes, end } = this.#word;
    for (let at = end - this.length; at < end; at++) if (!DIGITS[bytes[at]]) return false;
    const text = line.excerpt().replace(/\s#.*/, "");
    const digits = text.replace(/\D/g, "").length;
    return !/^\d+\s+[a-z]/i.test(text) && digits > text.replace(/[^a-z]/gi, "").length;
  }

  /** Goes on from the first byte that is no symbol: over a number, blocks, a number and a comment. */
  #appendRest(line: FileLine, stop: number, before: number): string | undefined {
    const { bytes, from, to } = line;
    const opening = stop === from ? numberEnd(line, from) : from;
    let at = Math.max(stop, opening);
    while (at < to && blankSize(bytes, at)) at = this.#copy(line, skipAnyBlanks(bytes, at, to));
    const symbolsEnd = at;
    const followsBlank = (): boolean => at > from && !this.#symbols[bytes[at - 1]];
    const closing = followsBlank() ? numberEnd(line, at) : at;
    at = skipAnyBlanks(bytes, closing, to);
    const hasComment = at < to && bytes[at] === HASH && followsBlank();
    const isWhole = at === to || hasComment;
    const isNumbered = opening > from || closing > symbolsEnd;
    if (!this.options.hasBlocks && !(isNumbered && this.#firstPosition !== undefined)) {
      const blocks = line.excerpt(opening, Math.min(200, symbolsEnd - opening));
      if (!isInBlocks(blocks)) return this.#describe(line, stop);
    }
    if (!isWhole) return this.#describe(line, closing > symbolsEnd ? symbolsEnd : at);
    if (hasComment) this.notes.add("comments", COMMENT_NOTE);
    // Some programs end on a line with a number and no symbols.
    if (opening === to && this.#firstPosition !== undefined) return undefined;
    if (opening > from) return this.#checkNumber(line, from, opening, before);
    if (closing > symbolsEnd) return this.#checkNumber(line, symbolsEnd, closing, this.length - 1);
    if (!hasComment) this.notes.add("blanks", SPACES_NOTE);
    return undefined;
  }

  /** The digits in [from, to) number the symbol at `index`. A copy may start anywhere in a sequence. */
  #checkNumber(line: FileLine, from: number, to: number, index: number): string | undefined {
    let number = 0;
    for (let at = from; at < to; at++) number = 10 * number + line.bytes[at] - 0x30;
    const first = number - index;
    if (this.#firstPosition === undefined) {
      const block = this.#symbols === DIGITS ? /\s\d{10}(\s|$)/ : /(^|\s)[^\s\d]{10}(\s|$)/;
      const isBlocks = this.options.hasBlocks || this.#hasRuler || block.test(line.excerpt());
      if (first !== 1 && !isBlocks) return this.#describe(line, from);
      // Too many symbols above a number are damage, and too few are a copy of a part.
      this.#firstPosition = Math.max(1, first);
      this.notes.add("blocks", "Dropped the position numbers, and the spaces between blocks.");
      if (first > 1 && !this.#hasToldStart) {
        this.#hasToldStart = true;
        const start = `The numbers put the first symbol at position ${formatCount(first)}`;
        this.notes.add("blocks", `${start}; here, positions count from that symbol.`);
      }
    }
    if (first === this.#firstPosition) return undefined;
    const fault = `${line.label} is numbered ${formatCount(number)} where ${formatCount(this.#firstPosition + index)} is due, so symbols are missing or repeated`;
    if (!this.options.onMisnumbered) return fault;
    this.options.onMisnumbered(fault);
    this.#firstPosition = first;
    return undefined;
  }

  /** Stops at the first byte that is no symbol, and tells where. */
  #copy({ bytes, to }: FileLine, from: number): number {
    this.#word.reserve(to - from);
    const symbols = this.#symbols;
    const word = this.#word.bytes;
    let { end } = this.#word;
    let folded = 0;
    let at = from;
    for (; at < to; at++) {
      const symbol = symbols[bytes[at]];
      if (symbol === 0) break;
      folded |= symbol ^ bytes[at];
      word[end++] = symbol;
    }
    this.#word.end = end;
    if (folded) this.notes.add("folded-case", CASE_NOTE);
    return at;
  }

  #describe(line: FileLine, at: number): string {
    if (line.bytes[at] === FASTA_MARKER) {
      return `${line.label} has a header glued into its sequence, ${quote(line.excerpt(at))}, whose record is lost too`;
    }
    const [character] = line.excerpt(at, 4);
    const name = /[!-~]/.test(character) ? quote(character) : nameOfCharacter(character);
    const column = formatCount(line.indent + at - line.from + 1);
    return `${line.label} has ${name} at column ${column}, which is not ${this.#symbols === DIGITS ? "a digit" : "sequence"}`;
  }
}

/** Where the number at `from` ends, if a blank or the line's end follows it; otherwise `from`. */
function numberEnd({ bytes, to }: FileLine, from: number): number {
  let at = from;
  while (at < to && isDigit(bytes[at])) at++;
  return at === to || blankSize(bytes, at) ? at : from;
}

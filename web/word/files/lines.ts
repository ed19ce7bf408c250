import { formatCount } from "../input-error.js";
import { WORD_LIMIT } from "../limits.js";
import type { Notes } from "../notes.js";
import { CR, LF, nextLineEnd, skipAnyBlanks, trimmedEnd } from "./ascii.js";
import { ByteBuffer } from "./byte-buffer.js";
import type { ByteStream } from "./byte-stream.js";
import { hasUtf8Mark, MARK_NOTE } from "./decoding.js";
import { LINE_LIMIT, pastLimit } from "./file-limits.js";

export const LINE_END_NOTE = "Read CR and CRLF line ends as LF.";
export const SPACES_NOTE = "Dropped spaces in or around lines.";

const decoder = /* @__PURE__ */ new TextDecoder();

/** A trimmed line that is not blank. One object serves all lines, as there may be millions. */
export class FileLine {
  bytes: Uint8Array = new Uint8Array(0);
  from = 0;
  to = 0;
  /** The bytes of blanks before it. */
  indent = 0;
  /** From 1. */
  number = 0;

  get first(): number {
    return this.bytes[this.from];
  }

  get length(): number {
    return this.to - this.from;
  }

  startsWith(ascii: string): boolean {
    for (let i = 0; i < ascii.length; i++)
      if (this.bytes[this.from + i] !== ascii.charCodeAt(i)) return false;
    return ascii.length <= this.length;
  }

  /** "Line 1,234", to open a message. */
  get label(): string {
    return `Line ${formatCount(this.number)}`;
  }

  /** The text from `at` on, or as much as a message or a guess needs. */
  excerpt(at = this.from, most = 200): string {
    return decoder.decode(this.bytes.subarray(at, Math.min(this.to, at + most)));
  }
}

export async function forEachLine(
  stream: ByteStream,
  notes: Notes,
  visit: (line: FileLine) => void,
): Promise<void> {
  const splitter = new LineSplitter(notes, visit);
  for await (const chunk of stream) splitter.push(chunk);
  splitter.finish();
}

class LineSplitter {
  readonly #line = new FileLine();
  /** The start of a line that runs on into the next chunk. */
  readonly #carried = new ByteBuffer();
  #endedInCr = false;

  constructor(
    readonly notes: Notes,
    readonly visit: (line: FileLine) => void,
  ) {}

  push(chunk: Uint8Array): void {
    let from = this.#endedInCr && chunk[0] === LF ? 1 : 0;
    for (let to = nextLineEnd(chunk, from); to < chunk.length; to = nextLineEnd(chunk, from)) {
      if (this.#carried.length === 0) this.#emit(chunk, from, to);
      else this.finish(chunk.subarray(from, to));
      from = to + 1;
      if (chunk[to] !== CR) continue;
      this.notes.add("folded-line-ends", LINE_END_NOTE);
      if (from < chunk.length && chunk[from] === LF) from++;
    }
    this.#endedInCr = chunk.at(-1) === CR;
    this.#carried.append(chunk.subarray(from));
    if (this.#carried.length > LINE_LIMIT) {
      throw pastLimit(`Line ${formatCount(this.#line.number + 1)}`, WORD_LIMIT, "symbols");
    }
  }

  /** Ends the line that was carried over, if there is one. */
  finish(rest?: Uint8Array): void {
    if (rest) this.#carried.append(rest);
    const bytes = this.#carried.take();
    if (bytes.length > 0) this.#emit(bytes, 0, bytes.length);
  }

  #emit(bytes: Uint8Array, start: number, end: number): void {
    const line = this.#line;
    line.number++;
    // Joining marked files leaves marks at the starts of lines.
    const mark = end - start >= 3 && hasUtf8Mark(bytes, start) ? 3 : 0;
    if (mark) this.notes.add("byte-order-mark", MARK_NOTE);
    line.bytes = bytes;
    line.from = skipAnyBlanks(bytes, start + mark, end);
    line.indent = line.from - start - mark;
    line.to = trimmedEnd(bytes, line.from, end);
    if (line.length === 0) this.notes.add("blanks", "Dropped blank lines.");
    else if (line.length < end - start - mark) this.notes.add("blanks", SPACES_NOTE);
    if (line.length > 0) this.visit(line);
  }
}

// The place in the WebAssembly heap where a word is laid for a call. wasm/bindings.cpp has its other side.
import { WORD_LIMIT } from "../word/limits.js";
import { encode, type Ranks } from "../word/ranks.js";

/** The word on the desk: its length, doubled, plus 1 if its symbols are 32-bit. */
export type Handle = number;

/** A desk of this size stays between calls. A larger one is freed after its call. */
const KEPT_BYTES = 65_536;

const encoder = new TextEncoder();

/** Up to this length, a loop takes less time than a call of the encoder. */
const SHORT_TEXT = 256;

/** False if the text is not ASCII. */
function writeAscii(text: string, room: Uint8Array): boolean {
  const { length } = text;
  const start = Math.min(length, SHORT_TEXT);
  let bits = 0;
  for (let i = 0; i < start; i++) {
    const unit = text.charCodeAt(i);
    room[i] = unit;
    bits |= unit;
  }
  if (bits > 127 || start === length) return bits <= 127;
  // Only ASCII fits in one byte a unit, so encoding is the test.
  const { read, written } = encoder.encodeInto(text, room);
  return read === length && written === length;
}

export class Desk {
  readonly #clear: (bytes: number) => Uint8Array;
  #room: Uint8Array = new Uint8Array();
  #isLarge = false;

  /** `clear` frees what lies on the desk, and returns room for a word. */
  constructor(clear: (bytes: number) => Uint8Array) {
    this.#clear = clear;
  }

  /** Text is ordered by code point. `call` must copy whatever it keeps of the heap. */
  use<T>(word: Ranks | string, call: (word: Handle) => T): T {
    try {
      return call(typeof word === "string" ? this.#putText(word) : this.#put(word));
    } finally {
      if (this.#isLarge) this.#resize(0);
    }
  }

  #putText(text: string): Handle {
    const { length } = text;
    const isAscii = length <= WORD_LIMIT && writeAscii(text, this.#roomFor(length));
    return isAscii ? 2 * length : this.#put(encode(text).ranks);
  }

  #put(ranks: Ranks): Handle {
    const { length } = ranks;
    if (ranks.BYTES_PER_ELEMENT === 1) {
      this.#roomFor(length).set(ranks);
      return 2 * length;
    }
    const { buffer, byteOffset } = this.#roomFor(4 * length);
    new Uint32Array(buffer, byteOffset, length).set(ranks);
    return 2 * length + 1;
  }

  /** A view loses its length when the heap grows, and is then asked for again. */
  #roomFor(bytes: number): Uint8Array {
    if (this.#room.length <= bytes) this.#resize(bytes);
    return this.#room;
  }

  #resize(bytes: number): void {
    this.#room = this.#clear(Math.max(bytes, KEPT_BYTES));
    this.#isLarge = bytes > KEPT_BYTES;
  }
}

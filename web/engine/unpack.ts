// A decoder of the .lzma format, after the specification in Igor Pavlov's LZMA SDK. It unpacks only
// the embedded WebAssembly, so it trusts its input. Browsers offer gzip, but gzip looks back 32 KB,
// and misses how alike the instances of a C++ template are.

const HEADER = 13;

/** The chance that a bit is 0, in 2048ths, for each context that it may come in. */
type Chances = Uint16Array;

const chances = (count: number): Chances => new Uint16Array(count).fill(1024);

/** For a file with its length in the header, and the usual properties: lc = 3, lp = 0, pb = 2. */
export function unpack(packed: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(new DataView(packed.buffer, packed.byteOffset).getUint32(5, true));
  const decoder = new RangeDecoder(packed.subarray(HEADER));
  const [isCopy, isRepeat, isLong, slots, nearBits, lowBits] = [48, 48, 48, 256, 128, 16].map(
    chances,
  );
  const literals = chances(8 * 0x300);
  const [copyLengths, repeatLengths] = [chances(512), chances(512)];
  /** How far back the last four copies reached, less one. The latest is first. */
  const distances = [0, 0, 0, 0];
  /** Sums up the last few packets. It is below 7 after a literal. */
  let state = 0;

  for (let at = 0; at < bytes.length; ) {
    const phase = at & 3;
    const wasLiteral = state < 7;
    if (!decoder.bit(isCopy, state * 4 + phase)) {
      const expected = wasLiteral ? undefined : bytes[at - distances[0] - 1];
      bytes[at] = literal((at && bytes[at - 1] >> 5) * 0x300, expected);
      at++;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    let count = 1;
    if (decoder.bit(isRepeat, state * 4)) {
      let age = 0;
      while (age < 3 && decoder.bit(isRepeat, state * 4 + age + 1)) age++;
      distances.unshift(...distances.splice(age, 1));
      if (age > 0 || decoder.bit(isLong, state * 4 + phase)) count = length(repeatLengths, phase);
      state = wasLiteral ? (count > 1 ? 8 : 9) : 11;
    } else {
      count = length(copyLengths, phase);
      distances.unshift(distance(count));
      distances.pop();
      state = wasLiteral ? 7 : 10;
    }
    for (; count > 0; count--, at++) bytes[at] = bytes[at - distances[0] - 1];
  }
  return bytes;

  /** The byte that would have continued a copy is a context, for as long as its bits agree. */
  function literal(base: number, expected: number | undefined): number {
    let node = 1;
    for (let shift = 7; shift >= 0; shift--) {
      const guess = expected === undefined ? -1 : (expected >> shift) & 1;
      const bit = decoder.bit(literals, base + (guess + 1) * 256 + node);
      if (bit !== guess) expected = undefined;
      node = node * 2 + bit;
    }
    return node - 256;
  }

  function length(table: Chances, phase: number): number {
    if (!decoder.bit(table, 0)) return 2 + decoder.number(table, 8 + phase * 8, 3);
    if (!decoder.bit(table, 1)) return 10 + decoder.number(table, 40 + phase * 8, 3);
    return 18 + decoder.number(table, 256, 8);
  }

  /** A slot gives the top two bits, and how many follow. */
  function distance(count: number): number {
    const slot = decoder.number(slots, Math.min(count - 2, 3) * 64, 6);
    if (slot < 4) return slot;
    const width = (slot >> 1) - 1;
    const top = (2 + (slot & 1)) << width;
    return slot < 14
      ? top + decoder.reversed(nearBits, top - slot, width)
      : top + decoder.even(width - 4) * 16 + decoder.reversed(lowBits, 0, 4);
  }
}

class RangeDecoder {
  readonly #input: Uint8Array;
  #at = 1;
  #range = 2 ** 32 - 1;
  #code = 0;

  constructor(input: Uint8Array) {
    this.#input = input;
    while (this.#at < 5) this.#code = this.#code * 256 + input[this.#at++];
  }

  bit(table: Chances, index: number): number {
    const chance = table[index];
    const bound = (this.#range >>> 11) * chance;
    const bit = this.#split(bound, this.#range - bound);
    table[index] += bit ? -(chance >> 5) : (2048 - chance) >> 5;
    return bit;
  }

  /** Highest bit first, each in the context of those before it. */
  number(table: Chances, base: number, width: number): number {
    let node = 1;
    while (node < 1 << width) node = node * 2 + this.bit(table, base + node);
    return node - (1 << width);
  }

  /** The same, lowest bit first. */
  reversed(table: Chances, base: number, width: number): number {
    const bits = this.number(table, base, width);
    let value = 0;
    for (let shift = 0; shift < width; shift++) value = value * 2 + ((bits >> shift) & 1);
    return value;
  }

  /** Bits that are as likely 0 as 1. */
  even(width: number): number {
    let value = 0;
    for (; width > 0; width--)
      value = value * 2 + this.#split(this.#range >>> 1, this.#range >>> 1);
    return value;
  }

  /** Tells which of two parts of the range holds the code, and narrows the range to it. */
  #split(lower: number, upper: number): number {
    const bit = this.#code < lower ? 0 : 1;
    this.#code -= bit * lower;
    this.#range = bit ? upper : lower;
    if (this.#range < 1 << 24) {
      this.#range *= 256;
      this.#code = this.#code * 256 + this.#input[this.#at++];
    }
    return bit;
  }
}

import { type Symbols, symbolsOf, textOf, type Word } from "../word/symbols.js";

/** A factor is of the same kind as its word. */
export type Factor<W extends Word> = W extends string
  ? string
  : W extends Uint8Array
    ? Uint8Array
    : W extends Uint16Array
      ? Uint16Array
      : W extends Uint32Array
        ? Uint32Array
        : number[];

export interface Factorization<F> extends Iterable<F> {
  /** 0, where each later factor starts, and the word's length. */
  readonly cuts: Uint32Array;
}

export function factorization<W extends Word>(
  word: W,
  cuts: Uint32Array,
): Factorization<Factor<W>> {
  // Factors are made later, by when the caller may have changed its array.
  const kept = typeof word === "string" ? () => word : snapshot(word);
  return iterable({ cuts }, () => factors(kept(), cuts) as Iterator<Factor<W>>);
}

/** A method with a computed name would be named anew for each object, which is slow. */
export function iterable<Fields extends object, T>(
  fields: Fields,
  iterate: () => Iterator<T>,
): Fields & Iterable<T> {
  const result = fields as Fields & Iterable<T>;
  result[Symbol.iterator] = iterate;
  return result;
}

function* factors(word: Word, cuts: Uint32Array): Generator<Word> {
  const part = cutterOf(word);
  for (let k = 1; k < cuts.length; k++) yield part(cuts[k - 1], cuts[k]);
}

function cutterOf(word: Word): (from: number, to: number) => Word {
  if (typeof word !== "string") return (from, to) => copy(word, from, to);
  if (!/\P{ASCII}/u.test(word)) return (from, to) => word.slice(from, to);
  const points = symbolsOf(word);
  return (from, to) => textOf(points, from, to);
}

/** A Node Buffer's own `slice` would share its memory. */
function copy(symbols: Symbols, from = 0, to: number = symbols.length): Symbols {
  return Array.isArray(symbols)
    ? symbols.slice(from, to)
    : Uint8Array.prototype.slice.call(symbols, from, to);
}

const SLAB_BYTES = 16_384;
let slab = new Uint8Array();
let used = 0;

/** Short words of bytes share a buffer: one each would cost more than their factorization. */
function snapshot(symbols: Symbols): () => Symbols {
  const { length } = symbols;
  if (symbols.constructor !== Uint8Array || length > SLAB_BYTES / 8) {
    const own = copy(symbols);
    return () => own;
  }
  if (used + length > slab.length) [slab, used] = [new Uint8Array(SLAB_BYTES), 0];
  const [shared, start] = [slab, used];
  shared.set(symbols, start);
  used += length;
  return () => shared.subarray(start, start + length);
}

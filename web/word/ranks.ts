import { formatCount, InputError, nameOfCharacter } from "./input-error.js";
import { type Symbols, symbolsOf, type Word } from "./symbols.js";

/** Numbers in the order of the symbols, with gaps. They may be the array of symbols itself. */
export type Ranks = Uint8Array | Uint16Array | Uint32Array;

export interface EncodedWord {
  readonly symbols: Symbols;
  readonly ranks: Ranks;
  /** Whether the symbols are code points, and not just integers. */
  readonly isText: boolean;
}

/** An empty alphabet counts as none, as an empty attribute does. */
export function encode(word: Word, alphabet?: Word): EncodedWord {
  const symbols = symbolsOf(word);
  const isText = typeof word === "string";
  const order = symbolsOf(alphabet ?? [], "alphabet");
  const ranks =
    order.length === 0
      ? ranksByValue(symbols)
      : ranksByAlphabet(symbols, order, isText || typeof alphabet === "string");
  return { symbols, ranks, isText };
}

/** The same word under the opposite order of the alphabet. */
export function reverseOrder(ranks: Ranks): Ranks {
  return ranks.map((rank) => ~rank);
}

function ranksByValue(symbols: Symbols): Ranks {
  if ("BYTES_PER_ELEMENT" in symbols) return symbols;
  const greatest = greatestOf(symbols);
  if (greatest >= 2 ** 32) return ranksBySorting(symbols);
  const ranks = new (greatest < 256 ? Uint8Array : Uint32Array)(symbols.length);
  ranks.set(symbols);
  return ranks;
}

function greatestOf(values: readonly number[]): number {
  let greatest = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > greatest) greatest = values[i];
  return greatest;
}

/** For integers too wide for 32 bits, of which there may be more than a Map can hold. */
function ranksBySorting(symbols: Symbols): Ranks {
  const sorted = new Float64Array(symbols).sort();
  return translate(symbols, new Uint32Array(symbols.length), (symbol) => {
    let low = 0;
    for (let high = sorted.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < symbol) low = middle + 1;
      else high = middle;
    }
    return low;
  });
}

function ranksByAlphabet(symbols: Symbols, alphabet: Symbols, asText: boolean): Ranks {
  const name = (symbol: number): string =>
    asText && symbol <= 0x10ffff ? nameOfCharacter(String.fromCodePoint(symbol)) : String(symbol);
  const places = new Map<number, number>();
  for (const symbol of alphabet) {
    if (places.has(symbol))
      throw new InputError(`The alphabet lists ${name(symbol)} twice.`, {
        code: "invalid-alphabet",
      });
    places.set(symbol, places.size);
  }
  const placeOf = (symbol: number): number => {
    const place = places.get(symbol);
    if (place !== undefined) return place;
    const i = symbols.indexOf(symbol);
    throw new InputError(
      `The alphabet lacks ${name(symbol)}, which is symbol ${formatCount(i + 1)} of the word (index ${formatCount(i)}).`,
      { code: "invalid-alphabet" },
    );
  };
  if (alphabet.length > 256) return translate(symbols, new Uint32Array(symbols.length), placeOf);
  const bytes = new Uint8Array(symbols.length);
  const isDone = symbols instanceof Uint8Array && translateBytes(symbols, bytes, places);
  return isDone ? bytes : translate(symbols, bytes, placeOf);
}

/** The usual case, in a loop with no branch. False if a byte has no place. */
function translateBytes(
  bytes: Uint8Array,
  ranks: Uint8Array,
  places: Map<number, number>,
): boolean {
  const table = new Int16Array(256).fill(-1);
  for (const [symbol, place] of places) if (symbol < 256) table[symbol] = place;
  let signs = 0;
  for (let i = 0; i < bytes.length; i++) {
    const place = table[bytes[i]];
    ranks[i] = place;
    signs |= place;
  }
  return signs >= 0;
}

/** Even a Map costs more a symbol than the kernel does, so recent answers of `rankOf` are kept. */
function translate(symbols: Symbols, ranks: Ranks, rankOf: (symbol: number) => number): Ranks {
  const recent = new Array<number>(1024).fill(-1);
  const recentRank = new Array<number>(1024).fill(0);
  for (let i = 0; i < symbols.length; i++) {
    const symbol = symbols[i];
    const slot = Math.imul(symbol, 0x9e3779b1) >>> 22;
    if (recent[slot] !== symbol) {
      recent[slot] = symbol;
      recentRank[slot] = rankOf(symbol);
    }
    ranks[i] = recentRank[slot];
  }
  return ranks;
}

import { formatCount, InputError, quote } from "./input-error.js";
import { type Symbols, symbolsOf, type Word } from "./symbols.js";

/** Numbers in the order of the symbols: bytes whenever a word has at most 256 distinct ones. */
export type Ranks = Uint8Array | Uint32Array;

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
  const order = symbolsOf(alphabet ?? "", "alphabet");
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
  if ("BYTES_PER_ELEMENT" in symbols && symbols.BYTES_PER_ELEMENT === 1)
    return symbols as Uint8Array;
  const few = firstDistinct(symbols, 257);
  if (few.size <= 256)
    return ranksByAlphabet(
      symbols,
      [...few].sort((a, b) => a - b),
      false,
    );
  const fits = !Array.isArray(symbols) || symbols.every((symbol) => symbol < 2 ** 32);
  return fits ? new Uint32Array(symbols) : ranksBySorting(symbols);
}

/** A Set or Map costs more a symbol than the kernel does, so a table of recent ones comes first. */
const RECENT = 1024;

function firstDistinct(symbols: Symbols, limit: number): Set<number> {
  const found = new Set<number>();
  const recent = new Array<number>(RECENT).fill(-1);
  for (let i = 0; i < symbols.length; i++) {
    const symbol = symbols[i];
    const slot = symbol & (RECENT - 1);
    if (recent[slot] === symbol) continue;
    recent[slot] = symbol;
    if (found.add(symbol).size === limit) break;
  }
  return found;
}

/** For integers too wide for 32 bits, of which there may be more than a Map can hold. */
function ranksBySorting(symbols: Symbols): Ranks {
  const sorted = new Float64Array(symbols).sort();
  return Uint32Array.from(symbols, (symbol) => {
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
    asText && symbol <= 0x10ffff
      ? `${quote(String.fromCodePoint(symbol))} (U+${symbol.toString(16).toUpperCase().padStart(4, "0")})`
      : String(symbol);
  const rankOf = new Map<number, number>();
  for (const symbol of alphabet) {
    if (rankOf.has(symbol)) throw new InputError(`The alphabet lists ${name(symbol)} twice.`);
    rankOf.set(symbol, rankOf.size);
  }
  const ranks = new (alphabet.length <= 256 ? Uint8Array : Uint32Array)(symbols.length);
  const recent = new Array<number>(RECENT).fill(-1);
  const recentRank = new Array<number>(RECENT).fill(0);
  for (let i = 0; i < symbols.length; i++) {
    const symbol = symbols[i];
    const slot = symbol & (RECENT - 1);
    if (recent[slot] !== symbol) {
      const rank = rankOf.get(symbol);
      if (rank === undefined) {
        throw new InputError(
          `The alphabet lacks ${name(symbol)}, which is symbol ${formatCount(i + 1)} of the word (index ${formatCount(i)}).`,
        );
      }
      recent[slot] = symbol;
      recentRank[slot] = rank;
    }
    ranks[i] = recentRank[slot];
  }
  // A long alphabet may serve a word that uses little of it.
  return ranksByValue(ranks);
}

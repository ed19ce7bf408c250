import { formatCount, InputError, quote } from "./input-error.js";
import { checkLength, WORD_LIMIT } from "./limits.js";

export type Word = string | Uint8Array | Uint16Array | Uint32Array | readonly number[];

/** Code points or integers, one a symbol. */
export type Symbols = Exclude<Word, string>;

/** Checks a word, or an alphabet, and lists its symbols. Arrays are not copied. */
export function symbolsOf(word: Word, role: "word" | "alphabet" = "word"): Symbols {
  if (typeof word === "string") return codePoints(word);
  // By tag, since `instanceof` fails for arrays from another frame or VM context.
  const typed = /^\[object Uint(8|16|32)Array]$/.test(Object.prototype.toString.call(word));
  if (!typed && !Array.isArray(word)) {
    throw new InputError(
      `The ${role} must be a string, a Uint8Array, Uint16Array or Uint32Array, or an array of non-negative integers; it is ${quote(word)}.`,
      { code: `invalid-${role}` },
    );
  }
  checkLength(word.length, WORD_LIMIT, "any word");
  const bad = typed ? -1 : firstNonSymbol(word as number[]);
  if (bad >= 0) {
    throw new InputError(
      `The ${role} holds ${quote(word[bad])} at index ${formatCount(bad)}; symbols must be integers from 0 to 2^53 − 1.`,
      { code: `invalid-${role}` },
    );
  }
  return word;
}

/** A loop, since `findIndex` would cost as much as the kernel. */
function firstNonSymbol(values: readonly number[]): number {
  for (let i = 0; i < values.length; i++) {
    if (!Number.isSafeInteger(values[i]) || values[i] < 0) return i;
  }
  return -1;
}

const encoder = new TextEncoder();

function codePoints(text: string): Symbols {
  const bytes = asciiBytes(text);
  if (!bytes) return widePoints(text.normalize("NFC"));
  checkLength(bytes.length, WORD_LIMIT, "any word");
  return bytes;
}

/** Only ASCII fits in one byte a unit, so encoding is the test. A glance saves most that fail. */
function asciiBytes(text: string): Uint8Array | undefined {
  if (/\P{ASCII}/u.test(text.slice(0, 1000))) return undefined;
  const bytes = new Uint8Array(text.length);
  return encoder.encodeInto(text, bytes).read === text.length ? bytes : undefined;
}

function widePoints(text: string): Uint32Array {
  const points = new Uint32Array(Math.min(text.length, WORD_LIMIT));
  let length = 0;
  for (let unit = 0; unit < text.length; unit++) {
    const point = text.codePointAt(unit) as number;
    if (point > 0xffff) unit++;
    points[length++] = point;
  }
  checkLength(length, WORD_LIMIT, "any word");
  return points.subarray(0, length);
}

/** The text of symbols `from` up to `to`, which are code points. */
export function textOf(symbols: Symbols, from = 0, to: number = symbols.length): string {
  // In pieces, because a call takes only so many arguments.
  const piece = 4096;
  let text = "";
  for (let start = from; start < to; start += piece) {
    const points = symbols.slice(start, Math.min(to, start + piece));
    text += Reflect.apply(String.fromCodePoint, null, points);
  }
  return text;
}

/** The symbols that occur, in ascending order of value. */
export function distinctSymbols(symbols: Symbols): number[] {
  const seenSmall = new Uint8Array(256);
  const seen = new Set<number>();
  for (let i = 0; i < symbols.length; i++) {
    const symbol = symbols[i];
    if (symbol > 255) seen.add(symbol);
    else if (!seenSmall[symbol]) {
      seenSmall[symbol] = 1;
      seen.add(symbol);
    }
  }
  return [...seen].sort((a, b) => a - b);
}

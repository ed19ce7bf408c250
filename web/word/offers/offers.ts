// Other ways to read a text that is probably notation. Nothing here is applied until the reader asks.
import { formatCount, plural } from "../input-error.js";
import { LABEL, listItems } from "../integers.js";
import { checkLength, WORD_LIMIT } from "../limits.js";
import { type Expansion, expandPowers } from "./powers.js";
import { HIDDEN, integersIn, PROSE, STYLED, tidy } from "./tidy.js";

export type OtherReading = "integers" | "tidied" | "joined" | "lines";

export interface Offer {
  readonly reading: OtherReading;
  readonly label: string;
  /** The start of what it gives. */
  readonly preview: string;
  /** Symbols, integers or words, unless the text was too long to count them. */
  readonly count?: number;
}

export interface Doubt {
  readonly text: string;
  /** None if the other reading is too long, or cannot be known. */
  readonly offers: readonly Offer[];
  /** Only the line ends of prose, which are most likely meant. */
  readonly isProse?: boolean;
}

const PREVIEW = 32;
/** Of a longer text, only the two ends and any odd character are looked at. */
const SAMPLE = 1 << 18;

export function doubtAbout(written: string): Doubt | undefined {
  const isWhole = written.length <= SAMPLE;
  const sample = isWhole ? written : sampleOf(written);
  const offer = (reading: OtherReading, label: string, all: string, count: number): Offer => {
    const start = [...all.slice(0, 3 * PREVIEW)];
    const preview = start.slice(0, PREVIEW).join("") + (start.length > PREVIEW ? "…" : "");
    return { reading, label, preview, count: isWhole ? count : undefined };
  };
  const { text, dropped } = tidy(sample);
  if (!text) return undefined;
  const items = listItems(text);
  if (/^[\d\s,]+\.{3}[\d\s,]+$/.test(items) || (LABEL.test(sample) && /^\S{20,}\.{3}$/.test(text)))
    return {
      text: 'A program seems to have left a part out, at "...". Print it in full.',
      offers: [],
    };

  const integers = integersIn(text)?.match(/\d+/g);
  const lines = wordsOfLines(sample, PREVIEW + 1);
  const list = lines.map((line) => line.text);
  // Lines of prose or of a table have gaps, and a wrapped word has at most a stray one.
  const isList =
    lines.length > 1 && 10 * list.filter((line) => /[\s,]/.test(line)).length < lines.length;
  const eachLine = offer("lines", "A word from each line", list.join(", "), lines.length);
  if (integers) {
    const offers = [offer("integers", "Read as integers", integers.join(" "), integers.length)];
    // A column of long numbers may as well be words over digits.
    const areWords = isList && list.every((word) => word.length > 3);
    if (areWords)
      offers.push(offer("joined", "Join the lines", list.join(""), totalLength(lines)), eachLine);
    return { text: "This looks like a list of integers, but is read as characters.", offers };
  }

  const hasLines = /[\r\n]/.test(text) && (isList || dropped.length === 0);
  const words = hasLines ? lines : [expanded(text, PREVIEW + 1)];
  const names = dropped.map(({ name }) => name);
  const hasPowers = !hasLines && words[0].text !== text;
  if (hasLines) names.push("its line ends");
  if (hasPowers) names.push("the powers unexpanded");
  if (names.length === 0) return undefined;
  const said = `Read as written, the word includes ${new Intl.ListFormat("en-GB").format(new Set(names))}.`;
  const length = totalLength(words);
  if (length > WORD_LIMIT) {
    const size = length < 1e15 ? formatCount(length) : "far too many";
    const limit = `Expanded, it would have ${size} symbols; the limit is ${formatCount(WORD_LIMIT)}.`;
    return { text: `${said} ${limit}`, offers: [] };
  }
  const whole = words.map((word) => word.text).join("");
  if (hasLines) {
    const offers = [offer("joined", "Join the lines", whole, length), eachLine];
    return { text: said, offers, isProse: !isList };
  }
  const label = names.length > 1 ? "Use this word" : (dropped[0]?.label ?? "Expand the powers");
  const first = offer("tidied", label, whole, length);
  // Lines of spaced letters are as likely several words as one.
  const mayBeList = isList && !/^\s*(>|\d+\s+\p{L})/u.test(sample) && totalLength(lines) === length;
  return { text: said, offers: mayBeList ? [first, eachLine] : [first] };
}

/** What an offer gives: one word, or with "lines" several. Integers come with spaces between them. */
export function wordsAs(written: string, reading: OtherReading): string[] {
  if (reading === "integers")
    return [
      listItems(tidy(written).text)
        .replace(/[\s,;]+/g, " ")
        .trim(),
    ];
  const read = (most: number): Expansion[] =>
    reading === "tidied" ? [expanded(tidy(written).text, most)] : wordsOfLines(written, most);
  if (/[\^⁰¹²³⁴-⁹]/.test(written)) checkLength(totalLength(read(1)), WORD_LIMIT, "any word");
  const words = read(WORD_LIMIT).map(({ text }) => text);
  return reading === "lines" ? words : [words.join("")];
}

export function sizeOf({ reading, count }: Offer): string {
  const noun = reading === "integers" ? "integer" : reading === "lines" ? "word" : "symbol";
  return count === undefined ? "" : plural(count, noun);
}

/** Each line is tidied alone, once the quotes or the label around them all are gone. */
function wordsOfLines(written: string, most: number): Expansion[] {
  const { text } = tidy(written);
  return (/[\r\n]/.test(text) ? text : written)
    .split(/[\r\n]+/)
    .map((line) => expanded(tidy(line).text, most))
    .filter(({ length }) => length > 0);
}

function expanded(text: string, most: number): Expansion {
  const powers = PROSE.test(text.slice(0, 1000)) ? undefined : expandPowers(text, most);
  return powers ?? { text, length: text.replace(/[\udc00-\udfff]/g, "").length };
}

function totalLength(words: Expansion[]): number {
  return words.reduce((sum, { length }) => sum + length, 0);
}

/** The cuts fall on blanks where there are any, so that no item is broken. */
function sampleOf(text: string): string {
  const cut = (at: number): number => at + Math.max(0, text.slice(at, at + 200).search(/\s/));
  const at = Math.max(text.search(STYLED), text.search(HIDDEN));
  const odd = at < 0 ? "" : String.fromCodePoint(text.codePointAt(at) as number);
  return text.slice(0, cut(SAMPLE / 8)) + odd + text.slice(cut(text.length - SAMPLE / 8));
}

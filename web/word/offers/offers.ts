// Other ways to read a text that is probably notation. Nothing here is applied until the reader asks.
import { GFF, otherFormatOf } from "../formats/other-formats.js";
import { formatCount, plural } from "../input-error.js";
import { LABEL, listItems } from "../integers.js";
import { checkLength, WORD_LIMIT } from "../limits.js";
import { type Expansion, expandPowers, POWER } from "./powers.js";
import {
  GAPS,
  HIDDEN,
  integersIn,
  isNumberList,
  PROSE,
  quotedWordsIn,
  RECORD,
  STYLED,
  type Tidied,
  tidy,
} from "./tidy.js";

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
  /** The words are the items of a printed list, and not lines. */
  readonly isList?: boolean;
}

const PREVIEW = 32;
/** Of a longer text, only the two ends and any odd character are looked at. */
const SAMPLE = 1 << 18;

export function doubtAbout(written: string): Doubt | undefined {
  if (written.length <= SAMPLE) return doubtAboutWhole(written);
  const doubt = doubtAboutWhole(sampleOf(written));
  return doubt && { ...doubt, offers: doubt.offers.map((one) => ({ ...one, count: undefined })) };
}

function doubtAboutWhole(written: string): Doubt | undefined {
  const other = otherFormatOf(written);
  // Sequences may follow the features of a GFF file.
  if (other && !(other === GFF && written.includes("\n>")))
    return { text: `Read as written, the word is the text of ${other.name}.`, offers: [] };
  const tidied = tidy(written);
  const { text } = tidied;
  if (!text) return undefined;
  const isShortened =
    /^[\d\s,]+\.{3}[\d\s,]+$/.test(listItems(text)) ||
    (LABEL.test(written) && /^\S{20,}\.{3}$/.test(text));
  if (isShortened)
    return { text: 'A program has left a part out, at "...". Print it in full.', offers: [] };
  const lines = wordsOfLines(written, PREVIEW + 1);
  if (quotedWordsIn(text)) {
    const offers = lineOffers(lines, "Join the items", "A word from each item");
    return {
      text: "This looks like a list of words, but is read as characters.",
      offers,
      isList: true,
    };
  }
  if (isNumberList(written.trim()) || isNumberList(text)) {
    const said = "This looks like a list of numbers, but is read as characters.";
    return {
      text: `${said} As integers, none may be negative or a fraction: shift or scale them first.`,
      offers: [],
    };
  }
  const integers = integersIn(text)?.match(/\d+/g);
  if (!integers) return doubtAboutWord(tidied, lines);
  // A column of long numbers may as well be words over digits.
  const areWords = isList(lines) && lines.every(({ length }) => length > 3);
  return {
    text: "This looks like a list of integers, but is read as characters.",
    offers: [
      offer("integers", "Read as integers", integers.join(" "), integers.length),
      ...(areWords ? lineOffers(lines) : []),
    ],
  };
}

function doubtAboutWord({ text, dropped }: Tidied, lines: Expansion[]): Doubt | undefined {
  const hasLines = /[\r\n]/.test(text) && (isList(lines) || dropped.length === 0);
  const word = expanded(text, PREVIEW + 1);
  const names = dropped.map(({ name }) => name);
  if (hasLines) names.push("its line ends");
  else if (word.text !== text) names.push("unexpanded powers");
  if (names.length === 0) return undefined;
  const said = `Read as written, the word includes ${new Intl.ListFormat("en-GB").format(new Set(names))}.`;
  const length = hasLines ? totalLength(lines) : word.length;
  if (length > WORD_LIMIT) {
    const size = length < 1e15 ? formatCount(length) : "far too many";
    const limit = `Expanded, it would have ${size} symbols; the limit is ${formatCount(WORD_LIMIT)}.`;
    return { text: `${said} ${limit}`, offers: [] };
  }
  if (hasLines) return { text: said, offers: lineOffers(lines), isProse: !isList(lines) };
  const summary = names.length > 1 ? "Use this word" : (dropped[0]?.label ?? "Expand the powers");
  // The button must say so where more than notation may go.
  const label = dropped.includes(RECORD) ? RECORD.label : summary;
  // Lines of spaced letters are as likely several words as one.
  const mayBeList = isList(lines) && dropped.includes(GAPS) && totalLength(lines) === length;
  const each = mayBeList ? lineOffers(lines).slice(1) : [];
  return { text: said, offers: [offer("tidied", label, word.text, length), ...each] };
}

/** Lines of prose or of a table have gaps, and a wrapped word has at most a stray one. */
function isList(lines: Expansion[]): boolean {
  const gapped = lines.filter(({ text }) => /[\s,]/.test(text));
  return lines.length > 1 && gapped.length < lines.length / 10;
}

function lineOffers(
  lines: Expansion[],
  join = "Join the lines",
  each = "A word from each line",
): Offer[] {
  const words = lines.map(({ text }) => text);
  // A first word that filled the preview would look the same as the joined ones.
  const isLong = lines[0].length >= PREVIEW;
  const starts = isLong ? words.slice(0, 2).map((word) => startOf(word, 12)) : words;
  if (starts.length < words.length) starts.push("…");
  return [
    offer("joined", join, words.join(""), totalLength(lines)),
    offer("lines", each, starts.join(", "), words.length),
  ];
}

function offer(reading: OtherReading, label: string, result: string, count: number): Offer {
  return { reading, label, preview: startOf(result, PREVIEW), count };
}

function startOf(text: string, length: number): string {
  const start = [...text.slice(0, 3 * length)];
  return start.slice(0, length).join("") + (start.length > length ? "…" : "");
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
  if (POWER.test(written)) checkLength(totalLength(read(1)), WORD_LIMIT, "any word");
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
  const items = quotedWordsIn(text)?.filter(Boolean);
  if (items) return items.map(asWritten);
  return (/[\r\n]/.test(text) ? text : written)
    .split(/[\r\n]+/)
    .map((line) => expanded(tidy(line).text, most))
    .filter(({ length }) => length > 0);
}

function expanded(text: string, most: number): Expansion {
  const powers = PROSE.test(text.slice(0, 1000)) ? undefined : expandPowers(text, most);
  return powers ?? asWritten(text);
}

function asWritten(text: string): Expansion {
  return { text, length: text.replace(/[\udc00-\udfff]/g, "").length };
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

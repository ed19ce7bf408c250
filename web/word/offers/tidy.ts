// Peels off, layer by layer, what papers and programs put around and between a word's symbols.
import { layoutOfText } from "../formats/kind.js";
import { nameOfCharacter } from "../input-error.js";
import { LABEL, listItems } from "../integers.js";
import { isQuantity, POWER } from "./powers.js";

/** One layer of notation. */
interface Trimming {
  /** As a message calls it. */
  readonly name: string;
  /** Of the button that drops it. */
  readonly label: string;
  readonly drop: (text: string) => string;
}

export interface Tidied {
  readonly text: string;
  readonly dropped: readonly Trimming[];
}

/** Mathematical letters, of which a few lie in an older block, and ligatures. */
export const STYLED = /[\u{1d400}-\u{1d7ff}ℂℊ-ℓℕℙ-ℝℤℨℬℭℯ-ℱℳℴﬀ-ﬆ]/gu;
/** Emoji and several scripts need their joiners and tags. */
export const HIDDEN = /[\p{Cf}\p{Cc}](?<![\t-\r\u{e0020}-\u{e007f}]|[^ -ɏ](?:\u200c|\u200d))/gu;
/** Two words in a row. */
export const PROSE = /\p{L}{2}[,.]? \p{L}{2}/u;

const ARITHMETIC = /\S [+=×<>] \S/;

const QUOTED =
  /^(?:\w+\(|[bru])?(?:"([^"]+)"|'([^']+)'|[“‘«`]{1,2}([^“‘«`]+?)[”’»`']{1,2}|\$([^$]+)\$|\\\((.+)\\\)|\\(?:text|math)\w\w\{([^{}]+)\})\)?[.,;]?$/;

const trimming = (name: string, label: string, drop: Trimming["drop"]): Trimming => ({
  name,
  label,
  drop,
});

const QUOTES = trimming(
  "the quotes",
  "Drop the quotes",
  (text) => QUOTED.exec(text)?.slice(1).join("").trim() ?? text,
);
const UNSEEN = trimming("", "Drop what is invisible", (text) => text.replace(HIDDEN, ""));
export const RECORD = trimming(
  "a record’s header, numbers or spacing",
  "Keep the first sequence only",
  firstSequence,
);
export const GAPS = trimming("the gaps between its letters", "Close the gaps", withoutGaps);

/** From the outside in. Quotes may stand around the label, or after it. */
const TRIMMINGS: readonly Trimming[] = [
  trimming(
    "mathematical letters or ligatures (which sort apart from plain letters)",
    "Use plain letters",
    (text) => text.replace(STYLED, (letter) => letter.normalize("NFKC")),
  ),
  UNSEEN,
  trimming("the blanks at its ends", "Drop the blanks", (text) => text.trim()),
  RECORD,
  QUOTES,
  trimming("the label", "Drop the label", withoutLabel),
  QUOTES,
  trimming("the # and $ (the sentinels are added for you)", "Drop the frame", (text) =>
    text.startsWith("#") && text.endsWith("$") ? text.slice(1, -1).trim() : text,
  ),
  GAPS,
];

export function tidy(written: string): Tidied {
  let text = written;
  const dropped: Trimming[] = [];
  if (/^[A-Za-z\d]*$/.test(text)) return { text, dropped };
  for (const layer of TRIMMINGS) {
    const rest = layer.drop(text);
    if (rest !== text)
      dropped.push(layer === UNSEEN ? { ...layer, name: nameOfHidden(text) } : layer);
    text = rest;
  }
  return { text, dropped };
}

function nameOfHidden(text: string): string {
  return nameOfCharacter(String.fromCodePoint(text.codePointAt(text.search(HIDDEN)) as number));
}

/** The items of a list of integers. With a zero in front, or too many digits, an item is a word. */
export function integersIn(text: string): string | undefined {
  const items = listItems(text);
  const isList = /\d[\s,;]+\d/.test(items) && !/[^\d\s,;]|\b0\d|\d{17}/.test(items);
  return isList ? items : undefined;
}

/** Whether the text is a list of numbers, be they negative or fractions. */
export function isNumberList(text: string): boolean {
  const items = listItems(text);
  // Commas alone may part the thousands of one number.
  if (items === text && !/\s/.test(text)) return false;
  const numbers = items.trim().split(/[\s,;]+/, 1000);
  const isNumber = (item: string): boolean => /^[-−]?(0|[1-9]\d*)(\.\d*)?(e[-+]?\d+)?$/.test(item);
  return numbers.length > 1 && numbers.every(isNumber) && /[-−]\d|\.\d/.test(items);
}

/** The items of a list of quoted words, such as `['ab', 'ba']`. Single letters are one word. */
export function quotedWordsIn(text: string): string[] | undefined {
  const items = listItems(text);
  const item = /"([^"\n]*)"|'([^'\n]*)'/g;
  if (!/["'],\s*["']/.test(items) || /[^\s,]/.test(items.replace(item, ""))) return undefined;
  const words = Array.from(items.matchAll(item), ([, double, single]) => double ?? single);
  return words.some((word) => /../u.test(word)) ? words : undefined;
}

function withoutLabel(text: string): string {
  const rest = text.replace(LABEL, "");
  if (rest === "" || rest === text) return text;
  const isWord =
    QUOTED.test(rest) || !(PROSE.test(rest) || ARITHMETIC.test(rest) || isQuantity(rest));
  // The sentence's full stop comes with it.
  return isWord ? rest.replace(/(?<=[^.])[.,;]$/, "") : text;
}

/** Of FASTA, a flat file or numbered blocks, where nothing has read them as a file. */
function firstSequence(text: string): string {
  const below = text.replace(/^>.*[\r\n]|^(?=LOCUS|ID|ORIGIN)[\s\S]*?(?<![^\n])(ORIGIN|SQ ).*/, "");
  const body = below.split(/^ *(?:>|\/\/)/m, 1)[0];
  const hasLetters = /[a-z]/i.test(body);
  const numbers = hasLetters ? /(?<!\S)\d+(?!\S)/g : /^[^\S\n]*[1-9]\d{0,8}(?=[^\S\n]+\d)/gm;
  const isNumbered = (hasLetters ? /^\s*\d+\s|[a-z]\s+\d+(?!\S)/i : /^\s*\d{0,8}1\s+\d{5}/).test(
    body,
  );
  if (below === text && !isNumbered) return text;
  const isSequence = !/[^\w\s*.?-]|\b[a-z]{1,9} [a-z]{1,9} /i.test(body);
  // A title above blocks would go into the word.
  const { kind, firstHeader } = layoutOfText(text);
  if (!isSequence || kind === "text" || firstHeader !== 1) return text;
  return (isNumbered ? body.replace(numbers, "") : body).replace(/\s/g, "");
}

/** Between single letters, blocks of ten, or the parts of a word over a few letters. */
function withoutGaps(text: string): string {
  if (integersIn(text) || POWER.test(text) || ARITHMETIC.test(text)) return text;
  const items = listItems(text).replace(/(["'])(.)\1/gu, "$2");
  const letters = items.replace(/[\s,·⋅]+/g, "");
  const start = items.slice(0, 1000);
  if (!/\S[^\S\r\n]+\S|[,·⋅]/.test(start)) return text;
  const areSingle = letters.length > 2 && !/[^\s,·⋅]{2}/u.test(items);
  const areFew =
    letters.length > 5 && !/["'.]/.test(letters) && new Set(letters.slice(0, 1000)).size <= 4;
  const areBlocks = /^(\S{10}\s+){2}/.test(start) && !/\s\S{1,9}\s|\S{11}/.test(items);
  // Blanks that are all of an odd kind were not typed.
  const areOdd = !/[ \t,·⋅]/.test(items) && items === text;
  // Numbers that count the blocks are no part of the word, even where they count them wrongly.
  if (/^\d{1,9}\s+\d{10}\s/.test(start)) return text;
  return areSingle || areFew || areBlocks || areOdd ? letters : text;
}

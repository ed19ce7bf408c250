// Peels off, layer by layer, what papers and programs put around and between a word's symbols.
import { nameOfCharacter } from "../input-error.js";
import { LABEL, listItems } from "../integers.js";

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
  trimming("a record’s header, numbers or spacing", "Keep the first sequence only", firstSequence),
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

function withoutLabel(text: string): string {
  const rest = text.replace(LABEL, "");
  const isWord = rest !== "" && rest !== text && (!PROSE.test(rest) || QUOTED.test(rest));
  // The sentence's full stop comes with it.
  return isWord ? rest.replace(/(?<=[^.])[.,;]$/, "") : text;
}

/** Of FASTA, a flat file or numbered blocks, where nothing has read them as a file. */
function firstSequence(text: string): string {
  const below = text.replace(/^>.*[\r\n]|^(?=LOCUS|ID|ORIGIN)[\s\S]*?(?<![^\n])(ORIGIN|SQ ).*/, "");
  const body = below.split(/^ *(?:>|\/\/)/m, 1)[0];
  const isNumbered = /^\s*\d+\s+[a-z]{10}[^\S\n]|[a-z]{10}\s[a-z]{10}\s+\d/i.test(body);
  if (below === text && !isNumbered) return text;
  const isSequence = !/[^\w\s*.?-]|\b[a-z]{1,9} [a-z]{1,9} /i.test(body);
  return isSequence ? body.replace(isNumbered ? /[\s\d]/g : /\s/g, "") : text;
}

/** Between single letters, blocks of ten, or the parts of a word over a few letters. */
function withoutGaps(text: string): string {
  if (integersIn(text) || /[\^⁰¹²³⁴-⁹]/.test(text)) return text;
  const items = listItems(text).replace(/(["'])(.)\1/gu, "$2");
  const letters = items.replace(/[\s,·⋅]+/g, "");
  const start = items.slice(0, 1000);
  if (!/\S[^\S\r\n]+\S|[,·⋅]/.test(start)) return text;
  const areSingle = letters.length > 2 && !/[^\s,·⋅]{2}/u.test(items);
  const areFew = letters.length > 5 && new Set(letters.slice(0, 1000)).size <= 4;
  const areBlocks = /^(\S{10}\s+){2}/.test(start) && !/\s\S{1,9}\s|\S{11}/.test(items);
  // Blanks that are all of an odd kind were not typed.
  const areOdd = !/[ \t,·⋅]/.test(items) && items === text;
  return areSingle || areFew || areBlocks || areOdd ? letters : text;
}

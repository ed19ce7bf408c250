// Peels off, layer by layer, what papers and programs put around and between a word's symbols.
import { nameOfCharacter } from "../input-error.js";
import { LABEL, listItems } from "../integers.js";

/** One layer: what it is called, the button that drops it, and the text without it. */
type Trimming = readonly [
  name: string | ((text: string) => string),
  label: string,
  drop: (text: string) => string,
];

interface Tidied {
  readonly text: string;
  readonly dropped: readonly { readonly name: string; readonly label: string }[];
}

/** Mathematical letters, of which a few lie in an older block, and ligatures. */
export const STYLED = /[\u{1d400}-\u{1d7ff}ℂℊ-ℓℕℙ-ℝℤℨℬℭℯ-ℱℳℴﬀ-ﬆ]/gu;
/** Emoji and several scripts need their joiners and tags. */
export const HIDDEN = /[\p{Cf}\p{Cc}](?<![\t-\r\u{e0020}-\u{e007f}]|[^ -ɏ](?:\u200c|\u200d))/gu;
/** Two words in a row. */
export const PROSE = /\p{L}{2}[,.]? \p{L}{2}/u;

const QUOTED =
  /^(?:\w+\(|[bru])?(?:"([^"]+)"|'([^']+)'|[“‘«`]{1,2}([^“‘«`]+?)[”’»`']{1,2}|\$([^$]+)\$)\)?[.,;]?$/;

const QUOTES: Trimming = [
  "the quotes",
  "Drop the quotes",
  (text) => QUOTED.exec(text)?.slice(1).join("").trim() ?? text,
];

const TRIMMINGS: readonly Trimming[] = [
  [
    "mathematical letters or ligatures (which sort apart from plain letters)",
    "Use plain letters",
    (text) => text.replace(STYLED, (letter) => letter.normalize("NFKC")),
  ],
  [nameOfHidden, "Drop what is invisible", (text) => text.replace(HIDDEN, "")],
  ["the blanks at its ends", "Drop the blanks", (text) => text.trim()],
  ["a record’s header, numbers or spacing", "Keep the first sequence only", firstSequence],
  QUOTES,
  ["the label", "Drop the label", withoutLabel],
  QUOTES,
  [
    "the # and $ (the sentinels are added for you)",
    "Drop the frame",
    (text) => (text.startsWith("#") && text.endsWith("$") ? text.slice(1, -1).trim() : text),
  ],
  ["the gaps between its letters", "Close the gaps", withoutGaps],
];

export function tidy(written: string): Tidied {
  let text = written;
  const dropped: Tidied["dropped"][number][] = [];
  if (/^[A-Za-z\d]*$/.test(text)) return { text, dropped };
  for (const [name, label, drop] of TRIMMINGS) {
    const rest = drop(text);
    if (rest !== text) dropped.push({ name: typeof name === "string" ? name : name(text), label });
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
  const areBlocks = /^(\S{10}\s+){3}/.test(start) && !/\s\S{1,9}\s|\S{11}/.test(items);
  // Blanks that are all of an odd kind were not typed.
  const areOdd = !/[ \t,·⋅]/.test(items) && items === text;
  return areSingle || areFew || areBlocks || areOdd ? letters : text;
}

import { hexCode, INVISIBLE } from "./input-error.js";
import type { EncodedWord } from "./ranks.js";
import { textOf } from "./symbols.js";

export interface Spelling extends Pick<EncodedWord, "symbols" | "isText"> {
  /** For a medium with few characters, such as pdflatex. The others are shown by their code. */
  readonly canShow?: (character: string) => boolean;
}

type Script = Omit<Spelling, "symbols">;

export interface Glyph {
  readonly text: string;
  /** `sign` and `code` stand in for a symbol that would not show. */
  readonly kind: "plain" | "sign" | "code";
}

const SIGNS: Record<string, string> = { " ": "␣", "\n": "↵", "\t": "⇥" };
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

export function glyphOf(symbol: number, { isText, canShow }: Script): Glyph {
  if (!isText) return { text: String(symbol), kind: "plain" };
  const text = String.fromCodePoint(symbol);
  if (text in SIGNS) return { text: SIGNS[text], kind: "sign" };
  const code = hexCode(symbol);
  if (canShow && !canShow(text)) return { text: `U+${code}`, kind: "code" };
  if (INVISIBLE.test(text)) return { text: code, kind: "code" };
  return { text: /\p{M}/u.test(text) ? `◌${text}` : text, kind: "plain" };
}

/** A symbol within a line of text, where it must neither join its neighbours nor reorder them. */
export function inlineGlyph(symbol: number, script: Script): string {
  const { text, kind } = glyphOf(symbol, script);
  if (kind === "code") return `‹${text}›`;
  return RIGHT_TO_LEFT.test(text) ? `${text}\u200c\u200e` : text;
}

/** Symbols `from` up to `to` for reading, with the middle left out beyond `most` of them. */
export function excerpt(word: Spelling, from: number, to: number, most = 24): string {
  const spell = (start: number, end: number): string =>
    Array.from(word.symbols.slice(start, end), (symbol) => inlineGlyph(symbol, word)).join(
      word.isText ? "" : " ",
    );
  if (to - from <= most) return spell(from, to);
  const kept = Math.max(0, most - 1);
  return `${spell(from, from + Math.ceil(kept / 2))}…${spell(to - Math.floor(kept / 2), to)}`;
}

/** Symbols `from` up to `to` as they would be typed. */
export function verbatim(word: Spelling, from: number, to: number): string {
  return word.isText ? textOf(word.symbols, from, to) : word.symbols.slice(from, to).join(" ");
}

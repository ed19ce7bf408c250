/** What a colour stands for, the same in picture, table, formula and sentence. */
export type Meaning = "next" | "prev" | "border" | "factor" | "window" | "scan" | "reuse";

export interface Span {
  readonly text: string;
  readonly meaning?: Meaning;
  /** Symbols of the word, set apart from the sentence around them. */
  readonly isSymbols?: boolean;
}

export type Prose = readonly Span[];

export interface Caption {
  readonly headline: Prose;
  readonly sentence: Prose;
  /** The sentence only asks the reader to point or to type. */
  readonly isPrompt?: boolean;
}

type Part = string | number | Span | Prose;

/** A template tag that keeps the spans put into it. */
export function say(strings: TemplateStringsArray, ...parts: Part[]): Prose {
  return strings.flatMap((text, index) => {
    const part = parts[index] ?? [];
    return [{ text }, typeof part === "object" ? part : { text: String(part) }].flat();
  });
}

export function tint(meaning: Meaning, text: string | number): Span {
  return { text: String(text), meaning };
}

/** The parts that there are, with `separator` between them. */
export function joined(parts: readonly (Prose | false)[], separator = " "): Prose {
  return parts
    .filter((part) => part !== false)
    .flatMap((part, k) => (k === 0 ? part : say`${separator}${part}`));
}

export function plainText(prose: Prose): string {
  return prose.map((span) => span.text).join("");
}

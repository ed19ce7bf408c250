import type { State } from "./state.js";

/** A message beside the word, with a change that the reader can accept in one click. */
export interface Notice {
  readonly text: string;
  readonly isProblem: boolean;
  readonly offer?: { readonly label: string; readonly change: Partial<State> };
}

/** Pasted text often brings symbols that were not meant. They stay until the reader says so. */
export function hintFor({ word, symbols }: State): Notice | undefined {
  const hint = (text: string, label: string, tidied: string): Notice => ({
    text,
    isProblem: false,
    offer: { label, change: { word: tidied, select: null, step: 0 } },
  });
  if (symbols !== "text") return undefined;
  const trimmed = word.trim();
  if (trimmed.startsWith("#") && trimmed.endsWith("$")) {
    return hint(
      "The # and $ you typed count as symbols; the sentinels are added for you.",
      "Drop the frame",
      trimmed.slice(1, -1),
    );
  }
  if (!/[\r\n]/.test(word)) return undefined;
  if (trimmed.startsWith(">")) {
    const sequence = trimmed.replace(/^.*/, "").split(/^>/m)[0].replace(/\s/g, "");
    return hint(
      "This looks like FASTA; its header and line ends count as symbols.",
      "Keep the first sequence only",
      sequence,
    );
  }
  return hint(
    "Line ends count as symbols, drawn as ↵.",
    "Remove line ends",
    word.replace(/[\r\n]/g, ""),
  );
}

/** Why a word cannot be shown, with the way out where there is one. */
export function refusal(text: string, { alphabet, symbols }: State): Notice {
  const notice = { text, isProblem: true };
  if (alphabet !== "" && text.includes("alphabet"))
    return { ...notice, offer: { label: "Use the natural order", change: { alphabet: "" } } };
  if (text.includes("stepping"))
    return { ...notice, offer: { label: "Show its structure", change: { view: "structure" } } };
  if (symbols === "integers")
    return { ...notice, offer: { label: "Read it as text", change: { symbols: "text" } } };
  return notice;
}

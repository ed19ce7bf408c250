import type { FileContent } from "./files/byte-stream.js";
import { readFile } from "./files/read-file.js";
import { quote } from "./input-error.js";
import { isAboutFormat } from "./notes.js";
import { doubtAbout, sizeOf } from "./offers/offers.js";

export interface ReadOptions {
  /** Take the bytes as they are after unzipping, as one word. */
  readonly exact?: boolean;
  /** For plain text: one word without its line ends, or a record for each line. */
  readonly lines?: "join" | "records";
}

export interface Sequences<W = string> {
  /** A name is the header line less its marker; plain text has the name "". */
  records: { name: string; word: W }[];
  /** Warnings, then another likely reading, then what was dropped, folded or guessed. */
  notes: string[];
}

/** Reads plain text, FASTA, FASTQ, GenBank, EMBL, UniProt or GFF3, gzipped or not. The content tells which. */
export function readSequences(
  content: FileContent,
  options?: ReadOptions & { readonly exact?: false },
): Promise<Sequences>;
export function readSequences(
  content: FileContent,
  options: { readonly exact: true },
): Promise<Sequences<Uint8Array>>;
export function readSequences(
  content: FileContent,
  options?: ReadOptions,
): Promise<Sequences<string | Uint8Array>>;
export async function readSequences(
  content: FileContent,
  options?: ReadOptions,
): Promise<Sequences<string | Uint8Array>> {
  const { kind, records, notes } = await readFile(content, {
    exact: options?.exact,
    lines: options?.lines,
  });
  const decoder = new TextDecoder();
  const publish = (word: string | Uint8Array): string | Uint8Array => {
    if (typeof word === "string") return word;
    return kind === "bytes" ? word.slice() : decoder.decode(word);
  };
  const published = records.map(({ name, word }) => ({ name, word: publish(word) }));
  const mayDoubt = kind === "text" && !notes.some(isAboutFormat);
  const doubt = mayDoubt ? firstDoubt(published as Sequences["records"]) : undefined;
  const said = (isDamage: boolean): string[] =>
    notes.filter((note) => note.isDamage === isDamage).map(({ text }) => text);
  return { records: published, notes: [...said(true), ...(doubt ? [doubt] : []), ...said(false)] };
}

/** Lines are alike, so the first few speak for all. */
const DOUBTED_LINES = 100;

/** What a page would offer, as a sentence. */
function firstDoubt(records: Sequences["records"]): string | undefined {
  for (const { name, word } of records.slice(0, DOUBTED_LINES)) {
    const doubt = doubtAbout(word);
    if (!doubt || doubt.isProse) continue;
    const readings = doubt.offers.map((offer) => {
      const size = sizeOf(offer);
      return `${quote(offer.preview)}${size && ` (${size})`}`;
    });
    const hasLines = !doubt.isList && doubt.offers.some(({ reading }) => reading === "lines");
    return [
      name && `In ${name}:`,
      doubt.text,
      readings.length > 0 && `It may mean ${readings.join(" or ")}.`,
      hasLines &&
        'To join the lines or take a word from each, set the option lines to "join" or "records".',
    ]
      .filter(Boolean)
      .join(" ");
  }
  return undefined;
}

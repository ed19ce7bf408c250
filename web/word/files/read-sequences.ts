import type { FileContent } from "./byte-stream.js";
import { readFile } from "./read-file.js";

export interface ReadOptions {
  /** Take the bytes as they are after unzipping, as one word. */
  readonly exact?: boolean;
  /** For plain text: one word without its line ends, or a record for each line. */
  readonly lines?: "join" | "records";
}

export interface Sequences<W = string> {
  /** A name is the header line less its marker; plain text has the name "". */
  records: { name: string; word: W }[];
  /** What was left out as damaged, then what was dropped, folded or guessed. */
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
  return {
    records: records.map(({ name, word }) => ({ name, word: publish(word) })),
    notes: notes.map((note) => note.text),
  };
}

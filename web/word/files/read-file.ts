import { InputError } from "../input-error.js";
import { binaryDataError, looksBinary, refuseKnownFormat } from "./binary.js";
import type { ByteStream, FileContent, OnProgress } from "./byte-stream.js";
import { withoutUtf16 } from "./decoding.js";
import { readFasta } from "./fasta.js";
import { readFastq } from "./fastq.js";
import { unzipped } from "./gunzip.js";
import { HEAD_SIZE, layoutOf, type TextKind } from "./kind.js";
import { type Note, Notes } from "./notes.js";
import { readExactBytes, readPlainText } from "./plain-text.js";
import type { FileRecord } from "./records.js";

export interface ReadFileOptions {
  readonly exact?: boolean;
  readonly onProgress?: OnProgress;
}

export interface FileReading {
  /** Words held as bytes are ASCII text, unless the kind is "bytes". */
  readonly kind: TextKind | "bytes";
  /** At least one. */
  readonly records: FileRecord[];
  readonly notes: Note[];
}

/** Reads chunk by chunk, so memory follows the words kept and not the file. */
export async function readFile(
  content: FileContent,
  { exact, onProgress }: ReadFileOptions = {},
): Promise<FileReading> {
  const notes = new Notes();
  const stream = await unzipped(content, notes, onProgress);
  if ((await stream.peek(1)).length === 0)
    throw new InputError("The file is empty.", { code: "empty-file" });
  const found = exact
    ? { kind: "bytes" as const, records: [{ name: "", word: await readExactBytes(stream) }] }
    : await readText(stream, notes);
  await onProgress?.(1);
  return { ...found, notes: notes.list() };
}

async function readText(bytes: ByteStream, notes: Notes): Promise<Omit<FileReading, "notes">> {
  refuseKnownFormat(await bytes.peek(512));
  const stream = await withoutUtf16(bytes, notes);
  const head = await stream.peek(HEAD_SIZE);
  if (looksBinary(head)) throw binaryDataError();
  const { kind, firstHeader } = layoutOf(head, notes);
  if (kind === "fasta") return { kind, records: await readFasta(stream, firstHeader, notes) };
  if (kind === "fastq") return { kind, records: await readFastq(stream, firstHeader, notes) };
  // Among records, a zero byte is damage to only one of them.
  if (head.includes(0)) throw binaryDataError();
  return { kind, records: [{ name: "", word: await readPlainText(stream, notes) }] };
}

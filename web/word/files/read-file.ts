import { HEAD_SIZE, layoutOf, type TextKind } from "../formats/kind.js";
import { type OtherFormat, warningAbout } from "../formats/other-formats.js";
import { InputError, invalidOption, quote } from "../input-error.js";
import { type Note, Notes } from "../notes.js";
import { binaryDataError, looksBinary, refuseKnownFormat } from "./binary.js";
import type { ByteStream, FileContent, OnProgress } from "./byte-stream.js";
import { withoutUtf16 } from "./decoding.js";
import { readBlocks, readFasta } from "./fasta.js";
import { readFastq } from "./fastq.js";
import { readFlatFile } from "./flat-file.js";
import { readGff } from "./gff.js";
import { unzipped } from "./gunzip.js";
import { readExactBytes, readLines, readPlainText } from "./plain-text.js";
import type { FileRecord } from "./records.js";

export interface ReadFileOptions {
  readonly exact?: boolean;
  readonly lines?: "join" | "records";
  readonly onProgress?: OnProgress;
}

export interface FileReading {
  /** Words held as bytes are ASCII text, unless the kind is "bytes". */
  readonly kind: TextKind | "bytes";
  /** At least one. */
  readonly records: FileRecord[];
  readonly notes: Note[];
}

type Reader = (
  stream: ByteStream,
  firstHeader: number,
  notes: Notes,
  splitsLines: boolean,
) => Promise<FileRecord[] | undefined>;

/** A reader gives nothing if the file turns out to hold no records. */
const READERS: Record<Exclude<TextKind, "text">, Reader> = {
  FASTA: readFasta,
  FASTQ: readFastq,
  GenBank: readFlatFile,
  EMBL: readFlatFile,
  UniProt: readFlatFile,
  GFF3: readGff,
  blocks: readBlocks,
};

/** Reads chunk by chunk, so memory follows the words kept and not the file. */
export async function readFile(
  content: FileContent,
  options: ReadFileOptions = {},
): Promise<FileReading> {
  const { exact, lines, onProgress } = options;
  if (lines !== undefined && lines !== "join" && lines !== "records")
    throw invalidOption(`"lines" must be "join" or "records"; it is ${quote(lines)}.`);
  if (lines && exact) throw invalidOption('"lines" is for text, and cannot go with "exact".');
  const reading = await (exact ? readBytes : readText)(content, options);
  await onProgress?.(1);
  return reading;
}

async function openBytes(content: FileContent, onProgress?: OnProgress) {
  const notes = new Notes();
  const stream = await unzipped(content, notes, onProgress);
  if ((await stream.peek(1)).length === 0)
    throw new InputError("The file is empty.", { code: "empty-file" });
  return { stream, notes };
}

async function openText(content: FileContent, onProgress?: OnProgress) {
  const { stream, notes } = await openBytes(content, onProgress);
  refuseKnownFormat(await stream.peek(512));
  return { stream: await withoutUtf16(stream, notes), notes };
}

async function readBytes(content: FileContent, options: ReadFileOptions): Promise<FileReading> {
  const { stream, notes } = await openBytes(content, options.onProgress);
  const records = [{ name: "", word: await readExactBytes(stream) }];
  return { kind: "bytes", records, notes: notes.list() };
}

async function readText(content: FileContent, options: ReadFileOptions): Promise<FileReading> {
  let { stream, notes } = await openText(content, options.onProgress);
  const head = await stream.peek(HEAD_SIZE);
  if (looksBinary(head)) throw binaryDataError();
  const { kind, firstHeader, other } = layoutOf(head, notes);
  if (kind !== "text") {
    const records = await READERS[kind](stream, firstHeader, notes, options.lines === "records");
    if (records) return { kind, records, notes: notes.list() };
    ({ stream, notes } = await openText(content, options.onProgress));
  }
  // Among records, a zero byte is damage to only one of them.
  if (head.includes(0)) throw binaryDataError();
  if (other) notes.addDamage(warningAbout(other), "other-format");
  const records = await readWords(stream, notes, options).catch((error) => {
    throw other && error instanceof InputError ? naming(other, error) : error;
  });
  return { kind: "text", records, notes: notes.list() };
}

async function readWords(stream: ByteStream, notes: Notes, { lines }: ReadFileOptions) {
  if (lines === "records") return readLines(stream, notes);
  return [{ name: "", word: await readPlainText(stream, notes, lines === "join") }];
}

/** Such files are often too long for a word, which is not what is wrong with them. */
function naming({ name, advice }: OtherFormat, { message, code }: InputError): InputError {
  return new InputError(`${message} The file looks like ${name}. ${advice}.`, { code });
}

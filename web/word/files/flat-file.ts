// GenBank and GenPept, EMBL and UniProt: entries of annotation, then numbered blocks, then "//".

import { ENTRY_START } from "../formats/kind.js";
import { formatCount, plural, quote } from "../input-error.js";
import type { Notes } from "../notes.js";
import type { ByteStream } from "./byte-stream.js";
import { type FileLine, forEachLine } from "./lines.js";
import { type FileRecord, Records } from "./records.js";

export async function readFlatFile(
  stream: ByteStream,
  firstHeader: number,
  notes: Notes,
): Promise<FileRecord[]> {
  const parser = new FlatFileParser(notes);
  notes.add("annotation", "Took the sequence, and dropped the annotation.");
  await forEachLine(stream, notes, (line) => {
    if (line.number < firstHeader) parser.records.dropTitle(line);
    else parser.read(line);
  });
  return parser.finish();
}

/** A description may go on for pages; this much tells a record from the others. */
const LONGEST_TITLE = 1000;

interface FlatEntry {
  readonly isGenBank: boolean;
  /** Keywords stand this far in, and what continues them further. */
  readonly indent: number;
  id: string;
  title: string;
  /** The lengths that its lines declare. */
  readonly lengths: number[];
  part: "annotation" | "title" | "sequence";
  isAssembly: boolean;
  misnumbering?: string;
}

class FlatFileParser {
  readonly records: Records;
  #entry: FlatEntry | undefined;
  #lastLine = 0;
  #isInStrayLines = false;

  constructor(readonly notes: Notes) {
    const onMisnumbered = (fault: string): void => {
      if (this.#entry) this.#entry.misnumbering ??= fault;
    };
    this.records = new Records(notes, { hasBlocks: true, onMisnumbered });
  }

  read(line: FileLine): void {
    const entry = this.#entry;
    if (this.#startsEntry(line)) this.#open(line);
    else if (!entry) this.#dropStray(line);
    else if (line.startsWith("//") && line.excerpt().trim() === "//")
      this.#close(line.number, true);
    else if (entry.part !== "sequence") this.#readAnnotation(line, entry);
    else if (!this.records.dropComment(line)) this.records.append(line);
    this.#lastLine = line.number;
  }

  finish(): FileRecord[] {
    this.#close(this.#lastLine, false);
    return this.records.finish();
  }

  #startsEntry(line: FileLine): boolean {
    if (!line.startsWith("LOCUS") && !line.startsWith("ID")) return false;
    const text = line.excerpt();
    if (!this.#entry) return /^(LOCUS|ID)\s/.test(text);
    return line.indent <= this.#entry.indent && ENTRY_START.test(text);
  }

  #open(line: FileLine): void {
    this.#close(this.#lastLine, false);
    const text = this.records.textOf(line);
    const id = /^\S+\s+([^\s;]*)/.exec(text)?.[1] ?? "";
    this.records.open(line, id);
    this.#isInStrayLines = false;
    this.#entry = {
      isGenBank: line.startsWith("LOCUS"),
      indent: line.indent,
      id,
      title: "",
      // A long name may run into the length, which then cannot be told.
      lengths: declaredLengths(text.replace(/^\S+\s+\S*/, "")),
      part: "annotation",
      isAssembly: false,
    };
  }

  #dropStray(line: FileLine): void {
    if (this.#isInStrayLines || this.records.dropComment(line)) return;
    this.#isInStrayLines = true;
    this.notes.addDamage(
      `${line.label} should start an entry, but is ${quote(line.excerpt())}. Left out all up to the next entry.`,
    );
  }

  #readAnnotation(line: FileLine, entry: FlatEntry): void {
    if (line.indent > entry.indent) {
      if (entry.part === "title") this.#addTitle(entry, this.records.textOf(line));
      return;
    }
    entry.part = "annotation";
    // Features are most of a file, and need no decoding.
    if (line.startsWith("FT")) return;
    const [keyword, value] = line.excerpt().split(/\s+/);
    if (keyword === (entry.isGenBank ? "ORIGIN" : "SQ")) {
      entry.part = "sequence";
      if (!entry.isGenBank) entry.lengths.push(...declaredLengths(line.excerpt()));
    } else if (keyword === "DEFINITION" || keyword === "DE") {
      // UniProt goes on with other names of the protein.
      if (!entry.title.includes("Name: Full="))
        this.#addTitle(entry, this.records.textOf(line, keyword.length));
      entry.part = "title";
    } else if (keyword === "VERSION" && value?.startsWith(`${entry.id}.`)) {
      // NCBI's FASTA has this name, so a BED of the record fits that file.
      entry.id = value;
    } else if (/^(CONTIG|CO|WGS|TSA|TLS)$/.test(keyword)) entry.isAssembly = true;
  }

  #addTitle(entry: FlatEntry, text: string): void {
    if (entry.title.length < LONGEST_TITLE) entry.title += ` ${text.trim()}`;
  }

  #close(lastLine: number, hasEndMark: boolean): void {
    const { records, notes } = this;
    const entry = this.#entry;
    this.#entry = undefined;
    if (!entry || !records.isOpen) return;
    const where = `line ${formatCount(lastLine)}`;
    const fault = faultOf(entry, records.sequence.length, where, hasEndMark);
    if (fault) {
      records.reject(fault);
      return;
    }
    const kept = `Kept the ${records.label}, which has its declared length.`;
    if (entry.misnumbering) notes.addDamage(`${entry.misnumbering}. ${kept}`);
    if (!hasEndMark) notes.addDamage(`No "//" follows ${where}: the file may be cut off. ${kept}`);
    const title = entry.title.replace(/^ (?:Rec|Sub)Name: Full=([^{;]*).*/, " $1");
    records.name = `${entry.id}${title === " ." ? "" : title}`.trim();
    records.close();
  }
}

function declaredLengths(text: string): number[] {
  const digits = /\s(\d+)\s+(?:bp|aa)\b/i.exec(text)?.[1];
  return digits ? [Number(digits)] : [];
}

/** Why an entry whose sequence has `length` symbols is not sound. */
function faultOf(entry: FlatEntry, length: number, where: string, hasEndMark: boolean) {
  const declared = entry.lengths.find((one) => one !== length);
  const isChecked = entry.lengths.length > 0;
  if (!hasEndMark && (length === 0 || !isChecked || (declared ?? 0) > length)) {
    const of = declared === undefined ? "" : ` of its ${formatCount(declared)}`;
    return `An entry is cut off at ${where}, after ${plural(length, "symbol")}${of}`;
  }
  if (length === 0) {
    const advice = ', only a list of other entries: download it as FASTA or as "GenBank (full)"';
    return `The entry that ends on ${where} has no sequence${entry.isAssembly ? advice : ""}`;
  }
  if (declared !== undefined) {
    return `The entry that ends on ${where} declares ${plural(declared, "symbol")}, but has ${formatCount(length)}`;
  }
  return isChecked ? undefined : entry.misnumbering;
}

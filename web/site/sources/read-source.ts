import { readJson } from "../../figure/read-json.js";
import type { Attributes } from "../../state/state.js";
import type { OnProgress } from "../../word/files/byte-stream.js";
import { pastLimit, RECORD_LIMIT } from "../../word/files/file-limits.js";
import { readFile } from "../../word/files/read-file.js";
import { lineName } from "../../word/files/records.js";
import { HEAD_SIZE } from "../../word/formats/kind.js";
import { generate } from "../../word/generators.js";
import { attempt, InputError } from "../../word/input-error.js";
import { parseIntegers } from "../../word/integers.js";
import { TRACE_LIMIT } from "../../word/limits.js";
import { isAboutFormat, type Note, type NoteCode } from "../../word/notes.js";
import { doubtAbout, wordsAs } from "../../word/offers/offers.js";
import { integersIn, tidy } from "../../word/offers/tidy.js";
import { symbolsOf } from "../../word/symbols.js";
import { isBareSequence } from "./paste.js";
import { packRecords, type RecordSet } from "./record-set.js";
import type { FileSource, Source } from "./source.js";

/** An export of this site holds a state instead of words. */
export interface ExportedState {
  readonly exported: Attributes;
  readonly doubt?: string;
}

export type Reading = { readonly records: RecordSet } | ExportedState;

export async function readSource(source: Source, onProgress?: OnProgress): Promise<Reading> {
  if (source.kind === "recipe")
    return { records: packRecords("generated", [{ name: "", word: generate(source.recipe) }], []) };
  const exact = source.readAs === "bytes";
  const { kind, records, notes } = await readFile(source.content, { exact, onProgress });
  if (kind === "text") return readText(source, records[0].word, notes);
  const words = records as { name: string; word: Uint8Array }[];
  const said = exact
    ? [note("exact-bytes", "Each byte is a symbol, shown as its number from 0 to 255.")]
    : [];
  return { records: packRecords(kind, words, [...notes, ...said]) };
}

async function readText(
  source: FileSource,
  word: Uint8Array | string,
  notes: Note[],
): Promise<Reading> {
  const decode = (end?: number): string =>
    typeof word === "string" ? word.slice(0, end) : new TextDecoder().decode(word.subarray(0, end));
  const single = (format: RecordSet["format"], content: typeof word | Uint32Array | number[]) => ({
    records: packRecords(format, [{ name: "", word: symbolsOf(content) }], notes),
  });

  const head = decode(HEAD_SIZE);
  const exported = head.startsWith("{") && readJson(decode());
  if (exported) {
    // Exports are written in UTF-8, so a guessed encoding may have changed the word.
    return { exported, doubt: notes.find(({ code }) => code === "guessed-encoding")?.text };
  }

  if (source.readAs === "integers") {
    try {
      const integers = integersOf(decode());
      if (integers.length === 0)
        throw new InputError("The text holds no integer.", { code: "invalid-word" });
      notes.push(
        note("separators", "Spaces, commas, semicolons and line ends all separate integers."),
      );
      const fits = integers.every((integer) => integer < 2 ** 32);
      return single("integers", fits ? Uint32Array.from(integers) : integers);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notes.unshift({
        code: "not-integers",
        text: `${error.message} It was read as text instead.`,
        isDamage: true,
      });
    }
  }

  const { readAs } = source;
  if (readAs === "tidied" || readAs === "joined" || readAs === "lines")
    return { records: await readOffered(source, decode(), readAs, notes) };

  if (head.includes("\n") && isBareSequence(head)) {
    if (source.kind === "paste" && isBareSequence(decode())) {
      const joined = decode().replace(/\s/g, "");
      notes.push(note("joined-lines", "Read as a sequence with no header, and joined its lines."));
      if (/[a-z]/.test(joined))
        notes.push(note("folded-case", "Folded lower-case letters to upper case."));
      return single("text", joined.toUpperCase());
    }
    notes.push(
      note("line-ends", "With no > header this is plain text, so its line ends count as symbols."),
    );
  }
  if (typeof word === "string" && word !== word.normalize("NFC"))
    notes.push(note("normalized", "Brought the text into Unicode’s composed form (NFC)."));
  const { records } = single("text", word);
  const mayDoubt = records.symbols.length > TRACE_LIMIT && !notes.some(isAboutFormat);
  const doubt = mayDoubt ? doubtAbout(decode()) : undefined;
  return { records: doubt && !doubt.isProse ? { ...records, doubt } : records };
}

/** What an offer found to be integers may need tidying first. */
function integersOf(text: string): number[] {
  const integers = attempt(() => parseIntegers(text));
  if (!(integers instanceof InputError)) return integers;
  const items = integersIn(tidy(text).text);
  if (!items) throw integers;
  return parseIntegers(items);
}

const OFFERED = {
  tidied: "Read the word without its notation.",
  joined: "Joined the lines.",
  lines: "Took a word from each line.",
};

async function readOffered(
  source: FileSource,
  text: string,
  reading: keyof typeof OFFERED,
  notes: Note[],
): Promise<RecordSet> {
  const words = wordsAs(text, reading);
  if (words.length > RECORD_LIMIT)
    throw pastLimit("The file", RECORD_LIMIT, "records", "too-many-records");
  const names = reading === "lines" ? await lineNames(source, words.length) : [""];
  const records = words.map((word, k) => ({ name: names[k], word: symbolsOf(word) }));
  return packRecords("text", records, [note("offered", OFFERED[reading]), ...notes]);
}

/** As the library names them, by their place in the file. Words that are not one to a line are counted. */
async function lineNames({ content }: FileSource, count: number): Promise<string[]> {
  const { records } = await readFile(content, { lines: "records" });
  if (records.length === count) return records.map(({ name }) => name);
  return Array.from({ length: count }, (_, k) => lineName(k + 1));
}

function note(code: NoteCode, text: string): Note {
  return { code, text, isDamage: false };
}

// --word, files and standard input, as named words.
import { createReadStream } from "node:fs";
import { type ReadOptions, readSequences } from "inverse-lyndon";
import type { OptionValues } from "./arguments.js";
import { Failure, failureAt } from "./failure.js";
import { showProgress, tell } from "./terminal.js";

export interface CommandInput {
  /** How messages name it; empty for --word. */
  readonly place: string;
  readonly records: readonly { readonly name: string; readonly word: string | Uint8Array }[];
}

/** Past what `readSequences` takes. An endless pipe ends here, and not when memory does. */
const MOST_BYTES = 2 ** 28;
/** Bytes or symbols that keep one call busy for a noticeable time. */
export const LONG = 2_000_000;

const ADVICE: Record<string, string> = {
  ENOENT: "There is no such file. To give a word itself, use --word.",
  EISDIR: "It is a folder; name the files in it.",
};

/** One at a time, so that many files need no more memory than the largest. */
export async function* readInputs(
  files: readonly string[],
  values: OptionValues,
): AsyncGenerator<CommandInput> {
  if (values.word !== undefined) yield { place: "", records: [{ name: "", word: values.word }] };
  else for (const file of files.length > 0 ? files : ["-"]) yield await readInput(file, values);
}

async function readInput(file: string, values: OptionValues): Promise<CommandInput> {
  const { quiet } = values;
  const place = file === "-" ? "standard input" : file;
  const isTyped = file === "-" && process.stdin.isTTY;
  if (isTyped) tell("Type a word, then Enter and Ctrl+D. Or give a file, or --word.");
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    const describe = () => `Reading ${Math.round(size / 1e6)} MB of ${place}`;
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MOST_BYTES) throw new Failure("It is too large to read. Split it into parts.");
      if (!quiet && !isTyped) showProgress(describe);
    }
    if (!quiet) showProgress(describe, size > LONG / 2);
    const { records, notes } = await readContent(Buffer.concat(chunks.splice(0)), values);
    if (!quiet) for (const note of notes) tell(`${place}: ${withOptionNames(note)}`);
    return { place, records };
  } catch (error) {
    const advice = ADVICE[(error as NodeJS.ErrnoException).code ?? ""];
    throw failureAt(place, advice ? new Failure(advice) : error);
  }
}

async function readContent(bytes: Uint8Array, { exact, lines, symbols }: OptionValues) {
  if (symbols !== "integers" || exact) return readSequences(bytes, { exact, lines } as ReadOptions);
  // Joining lines, or reading a sequence, would drop the gaps and so run two numbers together.
  const { records } = await readSequences(bytes, lines === "records" ? { lines } : {});
  if (records.some(({ name }) => !/^(line_\d+)?$/.test(name)))
    throw new Failure("--symbols integers is for plain text, and this has headers.");
  // The notes are about the text as a word of characters.
  return { records, notes: [] };
}

/** The library's notes do not know how this command is told to read otherwise. */
function withOptionNames(note: string): string {
  const named = note.replace("the option lines", "--lines");
  return note.includes("a list of integers") ? `${named} If so, add --symbols integers.` : named;
}

/** Reads `3 1 4` or `[3, 1, 4]`. */
export function integersOf(text: string, role: "word" | "alphabet"): number[] {
  const items = text.replace(/^\s*\[|]\s*$/g, "").match(/[^\s,;]+/g) ?? [];
  return items.map((item, k) => {
    if (/^\d+$/.test(item)) return Number(item);
    const shown = JSON.stringify(item.slice(0, 40));
    throw new Failure(`Item ${k + 1} of the ${role} is ${shown}, not a whole number.`);
  });
}

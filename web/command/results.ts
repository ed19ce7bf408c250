// The commands array, icfl, cfl and runs.
import { type Engine, load, type Word } from "inverse-lyndon";
import { bedNames } from "../word/bed-names.js";
import type { Command, OptionValues } from "./arguments.js";
import { failureAt } from "./failure.js";
import { type CommandInput, integersOf, LONG, readInputs } from "./inputs.js";
import { asJson, asText, type RecordResult } from "./result-text.js";
import { clearProgress, print, showProgress, tell } from "./terminal.js";

type Computation = Exclude<Command, "serve" | "figure">;

export async function printResults(
  command: Computation,
  files: readonly string[],
  values: OptionValues,
): Promise<void> {
  const compute = computer(await load(), command, values);
  let count = 0;

  function* piecesOf(input: CommandInput): Generator<string> {
    const { place, records } = input;
    const labels = values.json ? [] : labelsOf(input, files.length > 1, values.quiet);
    for (const [k, { name, word }] of records.entries()) {
      let written = 0;
      const describe = () =>
        `Record ${k + 1} of ${records.length}, ${Math.round(written / 1e6)} MB written: ${place}`;
      if (!values.quiet) showProgress(describe, word.length > LONG);
      let result: RecordResult;
      try {
        result = compute(word);
      } catch (error) {
        throw failureAt(name ? `${place}, record ${k + 1} (${name.slice(0, 40)})` : place, error);
      }
      if (values.json) yield count++ === 0 ? "[\n" : ",\n";
      const file = files.length > 1 ? place : undefined;
      for (const piece of values.json
        ? asJson({ file, name }, result)
        : asText(labels[k], result)) {
        written += piece.length;
        if (!values.quiet) showProgress(describe);
        yield piece;
      }
    }
  }

  for await (const input of readInputs(files, values)) await print(piecesOf(input));
  if (values.json) await print(["\n]\n"]);
  clearProgress();
}

function computer(
  lyndon: Engine,
  command: Computation,
  values: OptionValues,
): (word: string | Uint8Array) => RecordResult {
  const read = (word: string | Uint8Array, role: "word" | "alphabet"): Word =>
    values.symbols === "integers" && typeof word === "string" ? integersOf(word, role) : word;
  const alphabet = values.alphabet ? read(values.alphabet, "alphabet") : undefined;
  const minLength = Number(values["min-length"] ?? 0);
  const array = values.mode === "standard" ? "lyndonArray" : "inverseLyndonArray";
  return (given) => {
    const word = read(given, "word");
    if (command === "array") return { key: "array", numbers: lyndon[array](word, { alphabet }) };
    if (command === "runs")
      return { key: "runs", runs: lyndon.runs(word, { alphabet, minLength }) };
    const factors = lyndon[command](word, { alphabet });
    if (!values.lengths) return { key: "factors", factors };
    const { cuts } = factors;
    return { key: "lengths", numbers: cuts.subarray(1).map((cut, k) => cut - cuts[k]) };
  };
}

/** Renamings that are told one by one. */
const RENAMINGS_TOLD = 5;

/** The first column, by the rule of the site's BED files. A lone word with no name has none. */
function labelsOf({ place, records }: CommandInput, isOneOfMany: boolean, quiet = false): string[] {
  if (records.length === 1 && !records[0].name && !isOneOfMany) return [""];
  const headers = records.map(({ name }) => name);
  const names = bedNames(headers, (k) =>
    records.length > 1 ? String(k + 1) : place.replaceAll(" ", "_"),
  );
  const reasons = quiet ? [] : names.flatMap(({ reason }) => reason ?? []);
  for (const reason of reasons.slice(0, RENAMINGS_TOLD)) tell(`${place}: ${reason}`);
  if (reasons.length > 0)
    tell(
      `${place}: Records renamed: ${reasons.length}. To fetch them, rename them in the file too.`,
    );
  return names.map(({ name }) => name);
}

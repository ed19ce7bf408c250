import { writeFile } from "node:fs/promises";
import { extname } from "node:path";
import type { FigureFormat, FigureOptions } from "inverse-lyndon/figure";
import { type OptionValues, PICTURE } from "./arguments.js";
import { either, Failure, failureAt, UsageError } from "./failure.js";
import { readInputs } from "./inputs.js";
import { clearProgress, print } from "./terminal.js";

const ENDINGS: Record<string, FigureFormat> = {
  ".svg": "svg",
  ".tex": "tikz",
  ".tikz": "tikz",
  ".md": "markdown",
  ".csv": "csv",
  ".json": "json",
};

/** The file is touched only once the figure is made, so Make never takes a failure for a result. */
export async function writeFigure(files: readonly string[], values: OptionValues): Promise<void> {
  const { output = "-", alphabet, symbols } = values;
  const format = values.format ?? (output === "-" ? "svg" : formatOf(output, values));
  const word = await onlyWord(files, values);
  const options = {
    ...Object.fromEntries(Object.entries(values).filter(([name]) => name in PICTURE)),
    alphabet,
    ...(typeof word === "string"
      ? { word, symbols }
      : { word: word.join(" "), symbols: "integers" }),
  };
  // Imported late, so that the other commands start sooner. It takes the options as text too.
  const { figure } = await import("inverse-lyndon/figure");
  const text = await figure(options as FigureOptions, format as FigureFormat);
  clearProgress();
  if (output === "-") return print([text]);
  await writeFile(output, text).catch((error) => {
    throw failureAt(output, error);
  });
}

function formatOf(output: string, { range }: OptionValues): FigureFormat {
  const format = ENDINGS[extname(output).toLowerCase()];
  if (format) return format === "tikz" && range ? "beamer" : format;
  throw new UsageError(
    `"${output}" must end in ${either(Object.keys(ENDINGS))}, or come with --format. For PNG or PDF, convert an SVG.`,
  );
}

async function onlyWord(files: readonly string[], values: OptionValues) {
  if (files.length > 1) throw new UsageError("A figure shows one word, so give one file.");
  const { place, records } = (await readInputs(files, values).next()).value;
  if (records.length === 1) return records[0].word as string | Uint8Array;
  throw new Failure(`${place}: It has ${records.length} records, and a figure shows one word.`);
}

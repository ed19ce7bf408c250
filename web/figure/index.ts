import { loadCore } from "../engine/core.js";
import { canSet } from "../paint/tex/text.js";
import { invalidOption, quote } from "../word/input-error.js";
import { type FigureOptions, readOptions } from "./options.js";
import { beamerFigure, svgFigure, tikzFigure } from "./pictures.js";
import { type Medium, type Request, requestOf } from "./request.js";
import { csvFigure, jsonFigure, latexFigure, markdownFigure } from "./tables.js";

export type { FigureOptions };
export type FigureFormat = "svg" | "tikz" | "beamer" | "latex" | "markdown" | "csv" | "json";

const FORMATS: Record<FigureFormat, Medium & { write(request: Request): string }> = {
  svg: { name: "a picture", limit: 500, write: svgFigure },
  tikz: { name: "a TikZ figure", limit: 64, canShow: canSet, write: tikzFigure },
  beamer: { name: "Beamer slides", limit: 64, canShow: canSet, write: beamerFigure },
  latex: { name: "a LaTeX table", limit: 1000, canShow: canSet, write: latexFigure },
  markdown: { name: "a Markdown table", limit: 1000, write: markdownFigure },
  csv: { name: "a CSV table", limit: 1_000_000, write: csvFigure },
  json: { name: "a JSON table", limit: 1_000_000, write: jsonFigure },
};

/** The picture or the table that the element shows for the same attributes, as the text of a file. */
export async function figure(options: FigureOptions, format: FigureFormat): Promise<string> {
  if (typeof format !== "string" || !Object.hasOwn(FORMATS, format)) {
    throw invalidOption(
      `The format must be one of ${Object.keys(FORMATS).join(", ")}; it is ${quote(format)}.`,
    );
  }
  const state = readOptions(options);
  // A range can only mean steps.
  const view = format === "beamer" && state.range && !options.view ? "steps" : state.view;
  const medium = FORMATS[format];
  const isOneLine = !state.wrap && options.wrap !== undefined && options.wrap !== null;
  return medium.write({ ...requestOf(await loadCore(), { ...state, view }, medium), isOneLine });
}

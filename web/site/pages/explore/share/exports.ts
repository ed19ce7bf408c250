// What the Share menu can hand out.
import { type FigureFormat, type FigureOptions, figure } from "../../../../figure/index.js";
import { hasSteps } from "../../../../views/table.js";
import { pngOf } from "./png.js";

export interface Export {
  readonly label: string;
  /** How its file's name ends. */
  readonly ending: string;
  make(options: FigureOptions): Promise<Blob>;
}

function textFile(label: string, format: FigureFormat, ending: string, type: string): Export {
  const make = async (options: FigureOptions) =>
    new Blob([await figure(options, format)], { type });
  return { label, ending, make };
}

export const PICTURES: readonly Export[] = [
  textFile("SVG", "svg", ".svg", "image/svg+xml"),
  { label: "PNG", ending: ".png", make: async (options) => pngOf(await figure(options, "svg")) },
  textFile("TikZ", "tikz", ".tex", "application/x-tex"),
];

export const SLIDES = textFile("Beamer", "beamer", "-slides.tex", "application/x-tex");

export const TABLES: readonly Export[] = [
  textFile("LaTeX", "latex", "-table.tex", "application/x-tex"),
  textFile("Markdown", "markdown", ".md", "text/markdown"),
  textFile("CSV", "csv", ".csv", "text/csv"),
  textFile("JSON", "json", ".json", "application/json"),
];

/** Such as `bababab-steps-12.svg`, from characters that every file system and `\input` accept. */
export function fileName({ word, view, step }: FigureOptions, wanted: Export): string {
  const stem = word.replace(/[^a-z\d]+/gi, "").slice(0, 24) || "word";
  const isOneStep = hasSteps(view) && wanted !== SLIDES;
  return `${stem}-${view}${isOneStep ? `-${step}` : ""}${wanted.ending}`;
}

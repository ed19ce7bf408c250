// The parts of a picture that `layers` can name. The word's cells are always drawn.
import { quote } from "../word/input-error.js";
import type { Syntax } from "./syntax.js";

/** Each layer by its name in links and attributes, with its label in Options. */
export const LAYERS = {
  "next-arcs": "Next arcs",
  "prev-arcs": "Prev arcs",
  lambda: "λ row",
  next: "next row",
  prev: "prev row",
  border: "Borders",
  lce: "Border as an lce",
  plce: "plce row",
  gap: "next − i row",
  factors: "Factors",
  cfl: "CFL",
  reversed: "Reversed CFL",
  intervals: "Intervals",
  leftmost: "L row",
  seams: "Seams",
  window: "Window",
  alignment: "Alignment",
  strip: "Whole word",
  work: "Work",
  plain: "Plain scans",
  pseudocode: "Pseudocode",
  counters: "Counters",
  runs: "Runs",
  extension: "Left extension",
} as const;

export type Layer = keyof typeof LAYERS;
export type Layers = ReadonlySet<Layer>;

/** What a view can draw. */
export interface ViewLayers {
  /** Drawn when `layers` is empty. */
  readonly usual: readonly Layer[];
  readonly more?: readonly Layer[];
  /** A large layer takes the place of these usual ones, unless they are named too. */
  readonly displaces?: Partial<Record<Layer, readonly Layer[]>>;
}

/** The names in a `layers` text. The paper calls the border's row nlce, so that is read too. */
export function layerNames(text: string): string[] {
  const names = text.toLowerCase().match(/[^\s,]+/g) ?? [];
  return names.map((name) => name.replace(/^(-?)nlce$/, "$1border"));
}

function unknownName(text: string): string | undefined {
  return layerNames(text).find(
    (name) => name !== "word" && name !== "usual" && !Object.hasOwn(LAYERS, name.replace(/^-/, "")),
  );
}

export const layerList: Syntax<string> = {
  expects: `a list of names from word, usual, ${Object.keys(LAYERS).join(", ")}`,
  read: (text) => (unknownName(text) === undefined ? text : undefined),
  fault: (text) => `${quote(unknownName(text))} is none of them`,
};

/**
 * The layers that a text chooses in one view. `usual` stands for the view's usual ones and `-name`
 * takes one away, so that a choice made in one view leaves the others whole.
 */
export function chosenLayers(text: string, { usual, more = [], displaces }: ViewLayers): Layers {
  const names = layerNames(text);
  const hasUsual = names.includes("usual") || names.every((name) => name.startsWith("-"));
  const displaced = names.flatMap((name) => displaces?.[name as Layer] ?? []);
  const isImplied = (layer: Layer): boolean =>
    hasUsual && usual.includes(layer) && !displaced.includes(layer);
  const isChosen = (layer: Layer): boolean =>
    (names.includes(layer) || isImplied(layer)) && !names.includes(`-${layer}`);
  return new Set([...usual, ...more].filter(isChosen));
}

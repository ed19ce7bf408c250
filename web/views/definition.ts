// What a view must provide. Its entry in table.ts brings it to links, tabs, figures and slides.
import type { Mode } from "../engine/analysis.js";
import type { AnalysedWord } from "../model/analysed-word.js";
import type { ViewLayers } from "../model/layers.js";
import type { Caption } from "../model/prose.js";
import type { Listing } from "../model/pseudocode.js";
import type { Run } from "../model/run.js";
import type { SelectingSnapshot, SteppingSnapshot } from "../model/snapshot.js";
import type { Grid } from "../scene/grid.js";
import type { Row } from "../scene/marks/rows.js";
import type { Scene } from "../scene/shapes.js";

export interface ViewDefinition<Given, Shown> {
  /** On its tab. */
  readonly label: string;
  /** Whether `mode` changes the picture. */
  readonly hasMode: boolean;
  /** Whether the word stands between # and $. */
  readonly isFramed: boolean;
  readonly layers: ViewLayers;
  /** Adds what the view needs from the engine to what every view of its kind is given. */
  snapshot(given: Given, analysed: AnalysedWord, mode: Mode): Shown;
  caption(snapshot: Shown): Caption;
  scene(snapshot: Shown, grid: Grid): Scene;
  /** Of the LaTeX, Markdown, CSV and JSON tables. */
  rows(snapshot: Shown): Row[];
}

export interface SelectingView<Shown extends SelectingSnapshot>
  extends ViewDefinition<SelectingSnapshot, Shown> {
  readonly hasSteps: false;
  /** The first column to bring into view when `i` is selected, and how many to show from there. */
  follow(snapshot: Shown, i: number, capacity: number): [first: number, length: number];
}

export interface SteppingView<Shown extends SteppingSnapshot>
  extends ViewDefinition<SteppingSnapshot, Shown> {
  readonly hasSteps: true;
  run(analysed: AnalysedWord, mode: Mode): Run;
  /** The position that the step belongs to, and the one where the action is, if that is another. */
  follow(snapshot: Shown): [anchor: number, reach?: number];
  pseudocode(snapshot: Shown): Listing[];
  tally?(snapshot: Shown): Tally;
}

/** The work done so far, shown under the sentence. */
export interface Tally {
  readonly counts: readonly { name: string; label: string; count: number }[];
}

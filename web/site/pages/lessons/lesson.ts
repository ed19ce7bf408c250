// What scripts/lessons makes of the files in web/site/pages/lessons/content. docs/teaching.md describes the format.
import type { Mode } from "../../../engine/analysis.js";

/** A part of a run, named by what happens in it so that it can be found for any word. */
export type Focus =
  "round" | "scan" | "reuse" | "resume" | "end" | "reach" | "leftmost" | "factor" | "seam";

/** The `picture` block of a screen. `step`, `select` and `range` hold for its own word only. */
export interface PictureSettings {
  /** A view of the element, or an illustration. */
  readonly show: string;
  readonly word: string;
  readonly mode?: Mode;
  readonly step?: string;
  readonly select?: string;
  readonly range?: string;
  readonly focus?: Focus;
  readonly case?: "1" | "2" | "3";
}

export interface Screen {
  readonly name: string;
  readonly title: string;
  readonly picture: PictureSettings;
  /** HTML: what stays on the slide, what explains it, and what is true of the screen's own word only. */
  readonly idea: string;
  readonly explanation: string;
  readonly example: string;
}

export interface Lesson {
  readonly name: string;
  readonly title: string;
  /** HTML for the table of contents. */
  readonly summary: string;
  readonly screens: readonly Screen[];
}

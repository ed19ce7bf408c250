// What scripts/lessons makes of the files in web/site/pages/lessons/content. docs/writing-lessons.md describes the format.
import type { Mode } from "../../../engine/analysis.js";

/** A part of a run, named by what happens in it so that it can be found for any word. */
export type Focus =
  | "round"
  | "scan"
  | "reuse"
  | "resume"
  | "overshoot"
  | "calls"
  | "end"
  | "reach"
  | "leftmost"
  | "factor"
  | "seam";

/** A question on one of the element's views. An illustration brings its own. */
// biome-ignore format: a line for each kind of view
export type Ask =
  | "next" | "length" | "border" | "shared" | "sum"
  | "walk" | "frontier" | "mirror" | "outcome" | "plain-growth" | "smart-growth"
  | "reach" | "leftmost" | "factor" | "seam"
  | "leftward" | "copies";

/** The `picture` block of a screen. `step`, `stops`, `select` and `range` hold for its own word only. */
export interface PictureSettings {
  /** A view of the element, or an illustration. */
  readonly show: string;
  readonly word: string;
  readonly mode?: Mode;
  readonly step?: string;
  /** The steps that presses lead to, such as `3 5? 8`. A `?` asks first. */
  readonly stops?: string;
  /** Such as `next-arcs | lambda`: each `|` is a press. */
  readonly layers?: string;
  readonly ask?: Ask;
  readonly select?: string;
  readonly range?: string;
  readonly focus?: Focus;
  readonly case?: "1" | "2" | "3";
  /** For steps that are examples side by side: a handout has each, and not just the last. */
  readonly print?: "each";
}

export interface Screen {
  readonly name: string;
  readonly title: string;
  readonly picture: PictureSettings;
  /** HTML: what stays on the slide, what explains it, and what is true of the screen's own word only. */
  readonly idea: string;
  readonly explanation: string;
  readonly example: string;
  /** How many presses the text waits for. What waits is marked `data-after`. */
  readonly pauses?: number;
}

export interface Lesson {
  readonly name: string;
  readonly title: string;
  /** HTML for the table of contents. */
  readonly summary: string;
  readonly screens: readonly Screen[];
}

import type { Mark } from "../scene/shapes.js";
import type { Theme } from "./palette.js";

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A finished picture for a file: nothing in it scrolls, moves or is cut off. */
export interface Drawing {
  readonly bounds: Bounds;
  /** From back to front. */
  readonly marks: readonly Mark[];
  readonly theme: Theme;
}

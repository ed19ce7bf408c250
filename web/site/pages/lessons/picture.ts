import type { Core } from "../../../engine/core.js";
import type { Fields } from "../../../model/link.js";
import type { LessonPlace } from "./place.js";

/** What the reader did in a picture. */
export type OnMove = (change: Pick<LessonPlace, "step" | "select">) => void;

/** The live picture of a screen: the element, or an illustration. */
export interface LessonPicture {
  readonly element: HTMLElement;
  /** Returns what the reader should know about this word. On an InputError the last picture stays. */
  show(core: Core, place: LessonPlace): string | undefined;
  /** False if there is no step in that direction. */
  step(direction: 1 | -1): boolean;
  focus(): void;
  /** The link that opens its word on the Explore page. */
  exploreFields(place: LessonPlace): Fields;
}

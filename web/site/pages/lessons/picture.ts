import type { Fields } from "../../../model/link.js";
import type { LessonPlace } from "./place.js";
import type { Figure } from "./subject.js";

/** What the reader did in a picture. */
export type OnMove = (change: Pick<LessonPlace, "step" | "select">) => void;

/** The live picture of a screen: the element, or an illustration. */
export interface LessonPicture {
  readonly element: HTMLElement;
  /** While a question is open, the picture has no player. */
  show(figure: Figure, isAsked: boolean): void;
  /** False if there is no step in that direction. */
  step(direction: 1 | -1): boolean;
  /** Lights the marks of a term or a layer; without one, the light goes out. */
  highlight(name?: string): void;
  focus(): void;
  /** The link that opens its word on the Explore page. */
  exploreFields(place: LessonPlace): Fields;
}

import type { Core } from "../../engine/core.js";
import type { Fields } from "../../model/link.js";
import type { Route } from "./router.js";

/** One address, still and fit for paper. Templates cost nothing until they are rendered. */
export interface Handout {
  readonly title: string;
  /** The heading over a row of such slides, if they belong together. */
  readonly chapter?: string;
  readonly body: unknown;
  /** To whatever the body asks. It is printed apart. */
  readonly answer?: unknown;
  /** For a new slide of it: the presses that its picture is worth, if not all that it can take. */
  readonly presses?: number;
}

export interface Page {
  /** Its `page` field in a link; the first page has none. */
  readonly name: string | undefined;
  readonly title: string;
  /** The fields it reads from a link, besides the element's attributes. */
  readonly fields?: readonly string[];
  /** Reached from other pages, not from the navigation. */
  readonly isUnlisted?: boolean;
  /** A deck in its link is for the page itself. On any other page it is given as a slide show. */
  readonly readsDeck?: boolean;
  /** Fills `root`, and returns what shows a route there. `signal` aborts when the reader leaves. */
  open(root: HTMLElement, signal: AbortSignal): (route: Route) => void;
  /** Its link in the navigation, if that is more than its name. */
  href?(): string;
  /** Takes a dropped or chosen file, and tells whether it could. Without this, Explore gets it. */
  takeFile?(file: File): Promise<boolean>;
  /**
   * A page that has this can be a slide. Throws an InputError if `fields` do not make one. `presses`
   * are those that the slide allows, if not all.
   */
  handout?(fields: Fields, core: Core, presses?: number): Handout;
}

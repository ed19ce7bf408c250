import type { Route } from "./router.js";

export interface Page {
  /** Its `page` field in a link; the first page has none. */
  readonly name: string | undefined;
  readonly title: string;
  /** The fields it reads from a link, besides the element's attributes. */
  readonly fields?: readonly string[];
  /** Reached from other pages, not from the navigation. */
  readonly isUnlisted?: boolean;
  /** Fills `root`, and returns what shows a route there. `signal` aborts when the reader leaves. */
  open(root: HTMLElement, signal: AbortSignal): (route: Route) => void;
  /** Its link in the navigation, if that is more than its name. */
  href?(): string;
  /** Takes a dropped or chosen file, and tells whether it could. Without this, Explore gets it. */
  takeFile?(file: File): Promise<boolean>;
}

// The URL fragment is the site's whole state: `page` picks a page, and the rest belongs to it.
import { type Fields, readFragment, writeFragment } from "../../model/link.js";

export interface Route {
  readonly fields: Fields;
  /** What was wrong with the link. */
  readonly problems: readonly string[];
}

/** Safari allows about three updates of the address a second. */
const PAUSE = 350;
let timer: ReturnType<typeof setTimeout> | undefined;
let unsaved: Fields | undefined;

export function currentRoute(): Route {
  return readFragment(location.hash);
}

/** Writes the state into the address without adding to the history: at once, or within `PAUSE`. */
export function remember(fields: Fields): void {
  unsaved = fields;
  if (timer === undefined) saveSoon();
}

/** As `remember`, but Back returns to the state before. */
export function rememberAnew(fields: Fields): void {
  saveRoute();
  history.pushState(null, "", writeFragment(fields));
}

/** Brings the address up to date now, for whoever is about to read or leave it. */
export function saveRoute(): void {
  if (unsaved) history.replaceState(null, "", writeFragment(unsaved));
  unsaved = undefined;
}

/** Goes to another page or state, and shows it before it returns, even if the address stays the same. */
export function navigateNow(fields: Fields, entry: "push" | "replace" = "push"): void {
  saveRoute();
  const fragment = writeFragment(fields);
  if (fragment !== location.hash) history[`${entry}State`](null, "", fragment);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

export function onRouteChange(listener: (route: Route) => void): void {
  addEventListener("hashchange", () => {
    unsaved = undefined;
    listener(currentRoute());
  });
  // The last moments before the reader follows a link, reloads, or goes to copy the address.
  for (const type of ["click", "beforeunload", "blur"])
    addEventListener(type, saveRoute, { capture: type === "click" });
}

function saveSoon(): void {
  saveRoute();
  timer = setTimeout(() => {
    timer = undefined;
    if (unsaved) saveSoon();
  }, PAUSE);
}

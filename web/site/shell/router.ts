// The URL fragment is the site's whole state: `page` picks a page, and the rest belongs to it.
import { type Fields, readFragment, writeFragment } from "../../model/link.js";

export interface Address {
  readonly fields: Fields;
  /** What a page keeps in this entry of the history, because a link cannot hold it. */
  readonly memo?: unknown;
}

export interface Route extends Address {
  /** What was wrong with the link. */
  readonly problems: readonly string[];
}

/** Safari allows about three updates of the address a second. */
const PAUSE = 350;
const listeners = new Set<(route: Route) => void>();
let timer: ReturnType<typeof setTimeout> | undefined;
let unsaved: Address | undefined;
let carried: Address | undefined;

/** Shows the present address, and each one that the reader goes to. */
export function startRouter(): void {
  // Not `hashchange`, since two entries may differ only in their memos.
  addEventListener("popstate", announce);
  // The last moments before the reader follows a link, reloads, or goes to copy the address.
  for (const type of ["click", "beforeunload", "blur"])
    addEventListener(type, saveRoute, { capture: type === "click" });
  announce();
}

export function onRouteChange(listener: (route: Route) => void, signal?: AbortSignal): void {
  listeners.add(listener);
  signal?.addEventListener("abort", () => listeners.delete(listener));
}

/** Writes the state into the address without adding to the history: at once, or within `PAUSE`. */
export function remember(fields: Fields, memo?: unknown): void {
  unsaved = withCarried(fields, memo);
  if (timer === undefined) saveSoon();
}

/** As `remember`, but Back returns to the state before. */
export function rememberAnew(fields: Fields, memo?: unknown): void {
  saveRoute();
  const address = withCarried(fields, memo);
  history.pushState(address.memo, "", writeFragment(address.fields));
}

/** Goes to another page or state, and shows it before it returns. */
export function navigate(fields: Fields, memo?: unknown): void {
  carry(undefined);
  rememberAnew(fields, memo);
  announce();
}

/** As `navigate`, without adding to the history. */
export function replaceRoute(fields: Fields, memo?: unknown): void {
  carry(undefined);
  remember(fields, memo);
  for (const listener of listeners) listener({ fields, memo, problems: [] });
}

/** From now on these fields join whatever the page writes into the address, under this memo. */
export function carry(address: Address | undefined): void {
  carried = address;
}

function withCarried(fields: Fields, memo: unknown): Address {
  return carried ? { ...carried, fields: { ...fields, ...carried.fields } } : { fields, memo };
}

/** What the address says, or is about to. */
export function currentFields(): Fields {
  return readFragment(unsaved ? writeFragment(unsaved.fields) : location.hash).fields;
}

function announce(): void {
  unsaved = undefined;
  const route = { ...readFragment(location.hash), memo: history.state ?? undefined };
  for (const listener of listeners) listener(route);
}

/** Brings the address up to date now, for whoever is about to read or leave it. */
function saveRoute(): void {
  if (unsaved) history.replaceState(unsaved.memo, "", writeFragment(unsaved.fields));
  unsaved = undefined;
}

function saveSoon(): void {
  saveRoute();
  timer = setTimeout(() => {
    timer = undefined;
    if (unsaved) saveSoon();
  }, PAUSE);
}

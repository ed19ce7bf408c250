// theme="auto": light or dark as the host page is, by whatever switch the host uses.
import type { Theme } from "../paint/palette.js";

const SYSTEM_DARK = "(prefers-color-scheme: dark)";

/** Bootstrap, Docusaurus, Furo, GitHub, MkDocs Material, reveal.js and others mark the page in these. */
const MARKERS = [
  "data-theme",
  "data-bs-theme",
  "data-color-mode",
  "data-mode",
  "data-md-color-scheme",
  "class",
];
const DARK = /(^|\s)(dark|slate|dark-mode|dark-theme|theme-dark|has-dark-background)(\s|$)/;
const LIGHT = /(^|\s)(light|light-mode|light-theme|theme-light|has-light-background)(\s|$)/;

/** The nearest ancestor that says so, or has a background, decides; failing that, the system. */
export function hostTheme(element: Element): Theme {
  const ancestors = ancestorsOf(element);
  for (const ancestor of ancestors) {
    const marks = MARKERS.map((name) => ancestor.getAttribute(name)).join(" ");
    if (DARK.test(marks)) return "dark";
    if (LIGHT.test(marks)) return "light";
    const theme = themeOfBackground(getComputedStyle(ancestor).backgroundColor);
    if (theme) return theme;
  }
  const scheme = getComputedStyle(element).colorScheme.replace("only", "").trim();
  if (scheme === "dark" || scheme === "light") return scheme;
  return matchMedia(SYSTEM_DARK).matches ? "dark" : "light";
}

export function watchHostTheme(element: Element, onChange: () => void, signal: AbortSignal): void {
  const ancestors: EventTarget[] = ancestorsOf(element);
  const observer = new MutationObserver(onChange);
  for (const ancestor of ancestors) observer.observe(ancestor as Element, { attributes: true });
  // Some hosts switch by swapping style sheets.
  const { ownerDocument: page } = element;
  if (page.head) observer.observe(page.head, { attributes: true, childList: true, subtree: true });
  signal.addEventListener("abort", () => observer.disconnect());
  matchMedia(SYSTEM_DARK).addEventListener("change", onChange, { signal });
  // A background may fade to its new colour, come with a sheet that loads later, or follow a checkbox.
  const onSettled = ({ target }: Event): void => {
    if (!target) return;
    if (ancestors.includes(target) || (target as Element).matches?.("link, input")) onChange();
  };
  for (const type of ["transitionend", "load", "change"])
    page.addEventListener(type, onSettled, { signal, capture: true });
}

function ancestorsOf(element: Element): Element[] {
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** Computed colours come as rgb(), color(), lab(), lch(), oklab() or oklch(). */
function themeOfBackground(colour: string): Theme | undefined {
  const [a, b, c, alpha = 1] = (colour.match(/(?<![a-z\d])-?[\d.]+(e-?\d+)?/g) ?? []).map(Number);
  if (a === undefined || alpha < 0.5) return undefined;
  const grey = 0.3 * a + 0.59 * b + 0.11 * c;
  const lightness = { rgb: grey / 255, col: grey, okl: a }[colour.slice(0, 3)] ?? a / 100;
  return lightness < 0.5 ? "dark" : "light";
}

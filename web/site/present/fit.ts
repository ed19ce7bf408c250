// Pictures are sized in rem, so a slide is fitted to the screen by the root's font size alone.

const SMALLEST = 8;
/** Below this, a long word scrolls sideways rather than shrink the slide further. */
const SMALLEST_FOR_WIDTH = 15;
/** What the element's picture needs to show a word whole, in rem. */
const [LEGENDS, COLUMN] = [5.2, 1.8];
/** Any narrower, the element lays itself out for a phone. */
const NARROWEST = 34.2;
/** Lines that do not fit are scrolled through, in a window so many rem high. */
const HEIGHT_FOR_LINES = 48;
/** The least height of text that the back of a hall can read, as a share of the screen's. */
const LEGIBLE = 0.0221;
/** In a picture's units: its position numbers, and the most that it has room to enlarge them to. */
const [SMALL_PRINT, MOST_ENLARGED] = [10, 14];

const root = document.documentElement;

export function overflows(): boolean {
  return document.body.scrollHeight > innerHeight || document.body.scrollWidth > innerWidth;
}

/**
 * Sets the largest size at which nothing is cut off and the element shows `word` whole. Where that
 * is too small to read, `data-less` first asks the page to show less.
 */
export function fitSlide(word: string): void {
  root.removeAttribute("data-less");
  if (setSizeForLines(word)) return;
  const size = setLargestSize(word);
  if (legibleAt(size / 16) <= MOST_ENLARGED) return;
  root.toggleAttribute("data-less", true);
  // Where the width is what lacks, nothing is won.
  if (setLargestSize(word) === size) root.removeAttribute("data-less");
}

const element = () => document.querySelector("inverse-lyndon");

export function isWrapped(): boolean {
  return element()?.wrap ?? false;
}

/** In rem. */
function widthFor(word: string): number {
  return Math.max(NARROWEST, LEGENDS + COLUMN * ([...word].length + 2));
}

/** Shrinking until every line fits would leave nothing to read. False if the word has one line. */
function setSizeForLines(word: string): boolean {
  const size = Math.min(innerHeight / HEIGHT_FOR_LINES, innerWidth / (NARROWEST + 2));
  const hasLines = isWrapped() && size * widthFor(word) > (element()?.clientWidth ?? innerWidth);
  if (hasLines) root.style.fontSize = `${size}px`;
  return root.toggleAttribute("data-lines", hasLines);
}

function setLargestSize(word: string): number {
  const needed = widthFor(word);
  const mayScrollUpTo = isWrapped() ? 0 : SMALLEST_FOR_WIDTH;
  const fits = (size: number): boolean => {
    root.style.fontSize = `${size}px`;
    const width = element()?.clientWidth ?? innerWidth;
    return !overflows() && (size <= mayScrollUpTo || size * needed <= width);
  };
  let [low, high] = [SMALLEST, Math.max(SMALLEST, Math.min(innerHeight / 26, innerWidth / 30))];
  while (high - low > 0.1) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  root.style.fontSize = `${low}px`;
  return low;
}

/** In the units of a picture that is drawn at that scale. */
function legibleAt(scale: number): number {
  return (LEGIBLE * innerHeight) / scale;
}

/** Tells each picture whose small print is too small what it should be, which CSS cannot work out. */
export function enlargeSmallPrint(): void {
  const tell = (picture: HTMLElement | SVGElement, scale: number): void => {
    picture.toggleAttribute("data-enlarged", legibleAt(scale) > SMALL_PRINT);
    picture.style.setProperty("--legible", `${Math.min(legibleAt(scale), MOST_ENLARGED)}px`);
  };
  tell(root, Number.parseFloat(root.style.fontSize) / 16);
  for (const svg of document.querySelectorAll<SVGSVGElement>(".drawing > svg"))
    tell(svg, svg.getScreenCTM()?.a || 1);
}

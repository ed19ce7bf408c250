// Pictures are sized in rem, so a slide is fitted to the screen by the root's font size alone.

const SMALLEST = 8;
/** Below this, a long word scrolls sideways rather than shrink the slide further. */
const SMALLEST_FOR_WIDTH = 15;
/** What the element's picture needs to show a word whole, in rem. */
const [LEGENDS, COLUMN] = [5.2, 1.8];

/** The least height of text that the back of a hall can read, as a share of the screen's. */
const LEGIBLE = 0.0225;

const root = document.documentElement;

export function overflows(): boolean {
  return document.body.scrollHeight > innerHeight || document.body.scrollWidth > innerWidth;
}

/** Sets the largest size at which nothing is cut off and the element shows `word` whole. */
export function fitSlide(word: string): void {
  const needed = LEGENDS + COLUMN * ([...word].length + 2);
  const fits = (size: number): boolean => {
    root.style.fontSize = `${size}px`;
    const width = document.querySelector("inverse-lyndon")?.clientWidth ?? innerWidth;
    return !overflows() && (size <= SMALLEST_FOR_WIDTH || size * needed <= width);
  };
  let [low, high] = [SMALLEST, Math.max(SMALLEST, Math.min(innerHeight / 22, innerWidth / 30))];
  while (high - low > 0.25) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  root.style.fontSize = `${low}px`;
}

/** Tells each picture what a legible size is in its own units, which CSS cannot work out. */
export function measurePictures(): void {
  const tell = (picture: HTMLElement | SVGElement, scale: number): void =>
    picture.style.setProperty("--legible", `${(LEGIBLE * innerHeight) / scale}px`);
  tell(root, Number.parseFloat(root.style.fontSize) / 16);
  for (const svg of document.querySelectorAll<SVGSVGElement>(".drawing > svg"))
    tell(svg, svg.getScreenCTM()?.a || 1);
}

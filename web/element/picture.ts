import { paintScene } from "../paint/screen.js";
import { scrollToShow } from "../scene/follow.js";
import { Grid } from "../scene/grid.js";
import { isPlayable, type Snapshot, sceneOf, scrollToFollow } from "../views/show.js";
import { hasSteps } from "../views/table.js";
import { excerpt } from "../word/glyphs.js";

/** Browsers stop laying out boxes not far beyond this, so a longer word scrolls in proportion. */
const WIDEST_TRACK = 8_000_000;
/** For an element that is hidden and has no width yet. */
const ASSUMED_WIDTH = 1000;

/**
 * The scrolling picture. The <svg> is only as wide as the view and sticks in place, while an empty
 * track behind it gives the browser something to scroll.
 */
export class Picture {
  readonly element = document.createElement("div");
  readonly #ruler = document.createElement("div");
  readonly #track = document.createElement("div");
  readonly #svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  readonly #onPaint: () => void;
  #snapshot: Snapshot | undefined;
  #grid: Grid | undefined;
  #width = 0;
  #scroll = 0;
  #scrollLeft = 0;
  #toReveal: number | undefined;
  #pointedAt: number | undefined;

  constructor(onPoint: (i: number, isTap: boolean) => void, onPaint: () => void) {
    this.#onPaint = onPaint;
    this.element.className = "picture";
    this.element.part.add("picture");
    this.element.tabIndex = 0;
    this.#ruler.className = "ruler";
    this.#svg.setAttribute("aria-hidden", "true");
    this.#track.append(this.#svg);
    this.element.append(this.#ruler, this.#track);

    const point = (event: MouseEvent, isTap: boolean): void => {
      const i = this.#columnAt(event);
      if (i === undefined) return;
      this.#pointedAt = i;
      onPoint(i, isTap);
    };
    this.#svg.addEventListener("click", (event) => point(event, true));
    this.#svg.addEventListener("pointermove", (event) => {
      if (event.pointerType !== "touch") point(event, false);
    });
    this.element.addEventListener("scroll", () => this.#onScroll());
  }

  /** The ruler is as wide as the view and one em high, so it reports both width and font size. */
  watchSize(signal: AbortSignal): void {
    const observer = new ResizeObserver(() => {
      const before = this.#width;
      this.#measure();
      if (this.#snapshot && this.#width !== before) this.#draw(this.#follow(this.#snapshot));
    });
    observer.observe(this.#ruler);
    signal.addEventListener("abort", () => {
      observer.disconnect();
      // A box that is moved loses its scroll position.
      this.#scrollLeft = 0;
      this.#width = 0;
    });
  }

  /** Brings column `i` into view at the next drawing. */
  reveal(i: number): void {
    this.#toReveal = i;
  }

  show(snapshot: Snapshot, isInteractive: boolean): void {
    const before = this.#snapshot;
    this.#snapshot = snapshot;
    if (this.#width === 0) this.#measure();
    this.#describe(snapshot, isInteractive);
    this.#draw(this.#follow(snapshot, before));
    this.#toReveal = this.#pointedAt = undefined;
  }

  #measure(): void {
    const scale = Number.parseFloat(getComputedStyle(this.#ruler).fontSize) / 16;
    this.#width = Math.floor((this.#ruler.clientWidth - 1) / scale);
    if (!(this.#width > 0)) this.#width = 0;
  }

  #gridAt(snapshot: Snapshot, scroll: number): Grid {
    return new Grid(snapshot.notation, { width: this.#width || ASSUMED_WIDTH, scroll });
  }

  /** The view follows the step, the caret or the selection, but never moves under the pointer. */
  #follow(snapshot: Snapshot, before?: Snapshot): number {
    const grid = this.#gridAt(snapshot, this.#scroll);
    const focus = isPlayable(snapshot) ? snapshot.quiz?.cursor : snapshot.selected;
    const isSameWord = before?.notation.word === snapshot.notation.word;
    if (isSameWord && focus !== undefined && focus === this.#pointedAt) return grid.scroll;
    if (isPlayable(snapshot)) {
      const { run, index } = snapshot.playhead;
      const was = isPlayable(before) ? before.playhead : undefined;
      const isSameMoment = was?.run === run && was.index === index && !snapshot.quiz;
      return isSameMoment ? grid.scroll : scrollToFollow(snapshot, grid);
    }
    if (this.#toReveal !== undefined) return scrollToShow(grid, this.#toReveal, 2);
    if (focus === undefined) return isSameWord ? grid.scroll : 0;
    const isSameSelection =
      isSameWord && before.view === snapshot.view && before.selected === focus;
    return isSameSelection ? grid.scroll : scrollToFollow(snapshot, grid);
  }

  #draw(scroll: number, isReaderScroll = false): void {
    const snapshot = this.#snapshot as Snapshot;
    const grid = this.#gridAt(snapshot, scroll);
    this.#grid = grid;
    this.#scroll = grid.scroll;
    paintScene(this.#svg, sceneOf(snapshot, grid));
    this.#onPaint();
    const travel = Math.min(grid.maxScroll, WIDEST_TRACK);
    this.#track.style.width = `calc(100% + ${travel / 16}em)`;
    if (isReaderScroll || (grid.scroll === 0 && this.#scrollLeft === 0)) return;
    this.element.scrollLeft = (grid.scroll / (grid.maxScroll || 1)) * this.#scrollRange();
    this.#scrollLeft = this.element.scrollLeft;
  }

  #onScroll(): void {
    const { scrollLeft } = this.element;
    if (!this.#grid || scrollLeft === this.#scrollLeft) return;
    this.#scrollLeft = scrollLeft;
    this.#draw((scrollLeft / (this.#scrollRange() || 1)) * this.#grid.maxScroll, true);
  }

  #scrollRange(): number {
    return this.element.scrollWidth - this.element.clientWidth;
  }

  /** By the drawn box, which stays right inside a scaled or zoomed slide. */
  #columnAt({ clientX }: MouseEvent): number | undefined {
    if (!this.#grid) return undefined;
    const { left, width } = this.#svg.getBoundingClientRect();
    const x = ((clientX - left) / width) * this.#grid.width;
    const i = this.#grid.columnAt(x);
    return x >= this.#grid.gutter && this.#grid.shows(i) ? i : undefined;
  }

  #describe({ view, notation: { word } }: Snapshot, isInteractive: boolean): void {
    const keys = hasSteps(view) ? "Arrow keys step, Space plays." : "Arrow keys select a position.";
    const name = `The ${view} view of ${excerpt(word, 0, word.symbols.length, 40) || "the empty word"}.`;
    // Screen readers hand the arrow keys only to an application.
    this.element.setAttribute("role", isInteractive ? "application" : "img");
    this.element.setAttribute("aria-label", isInteractive ? `${name} ${keys}` : name);
  }
}

import { scrollToShow } from "../scene/follow.js";
import { Grid } from "../scene/grid.js";
import { isOnPaper, watchPrinting } from "../ui/printing.js";
import {
  columnOfInterest,
  isPlayable,
  linesOf,
  type Snapshot,
  scrollToFollow,
} from "../views/show.js";
import { hasSteps } from "../views/table.js";
import { excerpt } from "../word/glyphs.js";
import { formatCount } from "../word/input-error.js";
import { PictureLines } from "./picture-lines.js";

/** Browsers stop laying out boxes not far beyond this, so a longer word scrolls in proportion. */
const WIDEST_TRACK = 8_000_000;
/** For an element that is hidden and has no width yet. */
const ASSUMED_WIDTH = 1000;
/** A4 or Letter within margins. Narrower paper scales the lines down. */
const PAPER_WIDTH = 700;
/** Of a longer word, only the part in view is printed. */
const PRINT_LIMIT = 500;

interface Printing {
  /** Of the printed lines. */
  readonly width: number;
  /** The columns of a wrapped picture that were on the screen, and how far the page was scrolled. */
  readonly inView?: [first: number, last: number];
  readonly top: number;
}

interface PictureOwner {
  point(i: number, isTap: boolean): void;
  /** A tap on a part of the picture that stands for a step. */
  pickStep(step: number): void;
  painted(): void;
  /** From one line to several, or back. */
  linesChanged(): void;
}

/**
 * The picture: scrolling, or wrapped on request and in print. When it scrolls, the <svg> is only as
 * wide as the view and sticks in place, while an empty track behind it gives the browser something
 * to scroll.
 */
export class Picture {
  readonly element = document.createElement("div");
  /** On the screen, whatever is printed. */
  hasSeveralLines = false;
  readonly #ruler = document.createElement("div");
  readonly #printNote = document.createElement("p");
  readonly #lines = new PictureLines(() => this.#owner.painted());
  readonly #owner: PictureOwner;
  #snapshot: Snapshot | undefined;
  #isWrapped = false;
  /** Of the scrolling picture. */
  #grid: Grid | undefined;
  #width = 0;
  #paper: Printing | undefined;
  #scrollLeft = 0;
  #toReveal: number | undefined;
  #pointedAt: number | undefined;

  constructor(owner: PictureOwner) {
    this.#owner = owner;
    this.element.className = "picture";
    this.element.part.add("picture");
    this.element.tabIndex = 0;
    this.#ruler.className = "ruler";
    this.#printNote.className = "print-note";
    const track = this.#lines.element;
    this.element.append(this.#ruler, this.#printNote, track);
    track.addEventListener("click", (event) => this.#point(event, true));
    track.addEventListener("pointermove", (event) => {
      if (event.pointerType !== "touch") this.#point(event, false);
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
    this.#setPrinting(isOnPaper());
    watchPrinting((isPrinting) => this.#setPrinting(isPrinting), signal);
  }

  /** Brings column `i` into view at the next drawing. */
  reveal(i: number): void {
    this.#toReveal = i;
  }

  /** The line that holds the step, or else the selection. */
  get lineOfInterest(): SVGElement | undefined {
    return this.#snapshot && this.#lines.lineOf(columnOfInterest(this.#snapshot));
  }

  show(
    snapshot: Snapshot,
    { isInteractive, isWrapped }: Record<"isInteractive" | "isWrapped", boolean>,
  ): void {
    // A picture that stops wrapping has yet to find its place.
    const before = isWrapped === this.#isWrapped ? this.#snapshot : undefined;
    this.#snapshot = snapshot;
    this.#isWrapped = isWrapped;
    if (this.#width === 0) this.#measure();
    this.#describe(snapshot, isInteractive);
    this.#draw(this.#follow(snapshot, before));
    this.#toReveal = this.#pointedAt = undefined;
  }

  /** The paper is not measured: by then the pages are counted, and further lines would be lost. */
  #setPrinting(isPrinting: boolean): void {
    if (isPrinting === (this.#paper !== undefined)) return;
    const top = this.#paper?.top;
    // The few lines of a part shortened the page, and lost the reader's place in it.
    if (this.#isWrapped && this.#printNote.textContent)
      requestAnimationFrame(() => scrollTo({ top }));
    const inView = this.#grid && this.#isWrapped ? this.#lines.columnsInView() : undefined;
    // A narrow column of a wide window is narrow on paper too.
    const column = innerWidth > PAPER_WIDTH && this.#width > 0 ? this.#width : PAPER_WIDTH;
    const width = Math.min(column, PAPER_WIDTH);
    this.#paper = isPrinting ? { width, inView, top: scrollY } : undefined;
    if (this.#grid) this.#draw(this.#grid.scroll);
  }

  #measure(): void {
    if (isOnPaper()) return;
    const scale = Number.parseFloat(getComputedStyle(this.#ruler).fontSize) / 16;
    this.#width = Math.max(0, Math.floor((this.#ruler.clientWidth - 1) / scale) || 0);
  }

  #gridAt(snapshot: Snapshot, scroll: number): Grid {
    return new Grid(snapshot.notation, { width: this.#width || ASSUMED_WIDTH, scroll });
  }

  /** The view follows the step, the caret or the selection, but never moves under the pointer. */
  #follow(snapshot: Snapshot, before?: Snapshot): number {
    const grid = this.#gridAt(snapshot, this.#grid?.scroll ?? 0);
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
    const wrapped = this.#isWrapped ? linesOf(snapshot, grid.width) : undefined;
    const hadSeveralLines = this.hasSeveralLines;
    this.hasSeveralLines = wrapped !== undefined && wrapped.length > 1;
    const lines = this.#printedLines(snapshot, grid) ?? wrapped;
    this.#lines.show(snapshot, lines ?? [grid]);
    this.#owner.painted();
    if (this.hasSeveralLines !== hadSeveralLines) this.#owner.linesChanged();
    const travel = lines ? 0 : Math.min(grid.maxScroll, WIDEST_TRACK);
    this.#lines.element.style.width = `calc(100% + ${travel / 16}em)`;
    if (isReaderScroll || (grid.scroll === 0 && this.#scrollLeft === 0)) return;
    this.element.scrollLeft = (grid.scroll / (grid.maxScroll || 1)) * this.#scrollRange();
    this.#scrollLeft = this.element.scrollLeft;
  }

  #printedLines(snapshot: Snapshot, grid: Grid): Grid[] | undefined {
    this.#printNote.textContent = "";
    if (!this.#paper) return undefined;
    const { notation } = snapshot;
    const { length } = notation.word.symbols;
    if (length <= PRINT_LIMIT) return linesOf(snapshot, this.#paper.width);
    const part = this.#paper.inView ?? [grid.first, grid.last];
    const [first, last] = part.map((i) => formatCount(notation.at(i)));
    this.#printNote.textContent = `Only the part in view is printed, positions ${first} to ${last}. The word has ${formatCount(length)} symbols, and up to ${PRINT_LIMIT} are printed whole.`;
    return linesOf(snapshot, this.#paper.width, part);
  }

  #onScroll(): void {
    const { scrollLeft } = this.element;
    if (!this.#grid || this.#paper || scrollLeft === this.#scrollLeft) return;
    this.#scrollLeft = scrollLeft;
    this.#draw((scrollLeft / (this.#scrollRange() || 1)) * this.#grid.maxScroll, true);
  }

  #scrollRange(): number {
    return this.element.scrollWidth - this.element.clientWidth;
  }

  #point(event: MouseEvent, isTap: boolean): void {
    const at = this.#lines.at(event);
    const { step, column } = typeof at === "number" ? {} : at;
    const grid = this.#grid as Grid;
    const canScroll = column !== undefined && !this.#isWrapped && grid.maxScroll > 0;
    this.element.classList.toggle("on-target", step !== undefined || canScroll);
    if (typeof at === "number") {
      this.#pointedAt = at;
      this.#owner.point(at, isTap);
    } else if (isTap && step !== undefined) this.#owner.pickStep(step);
    else if (isTap && canScroll) this.#draw((column + 0.5 - grid.capacity / 2) * grid.column);
  }

  #describe({ view, notation: { word } }: Snapshot, isInteractive: boolean): void {
    const keys = hasSteps(view) ? "Arrow keys step, Space plays." : "Arrow keys select a position.";
    const name = `The ${view} view of ${excerpt(word, 0, word.symbols.length, 40) || "the empty word"}.`;
    // Screen readers hand the arrow keys only to an application.
    const role = isInteractive ? "application" : "img";
    const label = isInteractive ? `${name} ${keys}` : name;
    if (label === this.element.getAttribute("aria-label")) return;
    this.element.setAttribute("role", role);
    this.element.setAttribute("aria-label", label);
  }
}

import { createSceneSvg, paintScene } from "../paint/screen.js";
import type { Grid } from "../scene/grid.js";
import { type Destination, destinationAt, type Scene } from "../scene/shapes.js";
import { type Snapshot, sceneOf } from "../views/show.js";
import { isOnScreen } from "./page-scroll.js";

interface Line {
  readonly svg: SVGSVGElement;
  grid: Grid;
  /** Undefined while the line is left blank. */
  scene?: Scene;
}

/** Of a picture with more columns, only the lines near the screen are painted. */
const PAINTED_WHOLE = 600;

/** An <svg> for each line of a picture. One that scrolls has a single line. */
export class PictureLines {
  readonly element = document.createElement("div");
  readonly #lines: Line[] = [];
  readonly #near = new Set<Element>();
  readonly #observer: IntersectionObserver;
  #snapshot: Snapshot | undefined;
  /** The size of the blank lines. */
  #blank = "";

  /** `onReveal` is called when scrolling has painted further lines. */
  constructor(onReveal: () => void) {
    const update = (entries: IntersectionObserverEntry[]): void => {
      for (const { target, isIntersecting } of entries)
        this.#near[isIntersecting ? "add" : "delete"](target);
      if (!this.#isLazy) return;
      this.#paint(false);
      onReveal();
    };
    this.#observer = new IntersectionObserver(update, { rootMargin: "50%" });
  }

  show(snapshot: Snapshot, grids: readonly Grid[]): void {
    this.#snapshot = snapshot;
    for (const { svg } of this.#lines.splice(grids.length)) {
      this.#observer.unobserve(svg);
      this.#near.delete(svg);
      svg.remove();
    }
    grids.forEach((grid, k) => {
      this.#lines[k] ??= { svg: this.#addSvg(k), grid };
      this.#lines[k].grid = grid;
    });
    this.#paint(true);
  }

  /** The first and last columns on the screen; those of the first line if none is. */
  columnsInView(): [first: number, last: number] {
    const seen = this.#lines.filter(({ svg }) => isOnScreen(svg));
    return [(seen[0] ?? this.#lines[0]).grid.first, (seen.at(-1) ?? this.#lines[0]).grid.last];
  }

  lineOf(column: number): SVGElement | undefined {
    return this.#lines.find(({ grid }) => grid.shows(column))?.svg;
  }

  /** The column under the pointer, or else where a click leads. By the drawn box, which stays right in a scaled slide. */
  at({ target, clientX, clientY }: MouseEvent): number | Destination {
    const line = this.#lines.find(({ svg }) => svg.contains(target as Node));
    if (!line?.scene) return {};
    const { svg, grid, scene } = line;
    const { left, top, width } = svg.getBoundingClientRect();
    const [x, y] = [clientX - left, clientY - top].map((pixels) => (pixels / width) * scene.width);
    const i = grid.columnAt(x);
    const to = destinationAt(scene, [x, y]);
    return to?.position ?? to ?? (x >= grid.gutter && grid.shows(i) ? i : {});
  }

  get #isLazy(): boolean {
    return this.#lines.length * this.#lines[0].grid.capacity > PAINTED_WHOLE;
  }

  #addSvg(k: number): SVGSVGElement {
    const svg = createSceneSvg();
    this.element.append(svg);
    if (k > 0) this.#observer.observe(svg);
    return svg;
  }

  /** The first line gives the blank ones their size, and the last may be higher, so both are always painted. */
  #paint(hasChanged: boolean): void {
    const lines = this.#lines;
    const wanted = ({ svg, grid }: Line, k: number): boolean =>
      !this.#isLazy || k === 0 || grid.isLastLine || this.#near.has(svg);
    for (const line of lines.filter(wanted)) {
      if (line.scene && !hasChanged) continue;
      line.scene = sceneOf(this.#snapshot as Snapshot, line.grid);
      paintScene(line.svg, line.scene);
    }
    const blank = { ...(lines[0].scene as Scene), marks: [], legends: [] };
    const size = `${blank.width} ${blank.height}`;
    for (const line of lines.filter((other, k) => !wanted(other, k))) {
      if (line.scene || !line.svg.firstChild || size !== this.#blank) paintScene(line.svg, blank);
      line.scene = undefined;
    }
    this.#blank = size;
  }
}

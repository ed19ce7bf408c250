import { pointer } from "d3-selection";
import type { LongWordAnalysis } from "../../../../model/long-word-analysis.js";
import type { Notation } from "../../../../model/notation.js";
import { createSceneSvg, paintScene } from "../../../../paint/screen.js";
import { Lens, type Stretch } from "../../../../scene/overview/lens.js";
import { explorerScene, mapScene } from "../../../../scene/overview/overview.js";
import type { Point } from "../../../../scene/shapes.js";
import { Terms } from "../../../../ui/terms.js";
import { lessonLink } from "../../../shell/term-links.js";
import { attachBrush, attachZoom, type Movable } from "./gestures.js";
import { ZoomTransition } from "./zoom-transition.js";

interface ViewerListener {
  /** The view has come to rest, or knows where it will. */
  settled(): void;
  /** Nothing, when the pointer leaves. */
  pointed(at: Point | undefined, isClick: boolean): void;
  keyed(event: KeyboardEvent): void;
}

const ASSUMED_WIDTH = 1000;
const LABEL =
  "The whole word, and the part of it in view. Arrow keys move, plus and minus zoom, 0 shows the whole word, Enter zooms to the selection.";

/** The map and the picture of one long word. They are painted at most once a frame. */
export class Viewer implements Movable {
  readonly root = document.createElement("div");
  /** Holds `root`, and explains the terms in it. */
  readonly terms = new Terms(this.root, lessonLink);
  lens: Lens;
  stretch: Stretch;
  #analysis: LongWordAnalysis;
  #marked: number | undefined;
  #transition: ZoomTransition | undefined;
  #frame: number | undefined;

  readonly #listener: ViewerListener;
  readonly #map = createSvg("map");
  readonly #picture = createSvg("picture");
  readonly #followers: (() => void)[];
  readonly #resizes = new ResizeObserver(() => {
    if (this.#width() === this.lens.width) return;
    this.#refit(this.lens.notation);
    this.settle();
  });

  constructor(notation: Notation, analysis: LongWordAnalysis, listener: ViewerListener) {
    this.lens = new Lens(notation, ASSUMED_WIDTH);
    this.stretch = this.lens.whole;
    this.#analysis = analysis;
    this.#listener = listener;
    const { root } = this;
    Object.assign(root, {
      className: "viewer",
      tabIndex: 0,
      role: "application",
      ariaLabel: LABEL,
    });
    root.append(this.#map, this.#picture);
    root.addEventListener("keydown", listener.keyed);

    paintScene(this.#map, mapScene(this.lens, analysis));
    this.#followers = [attachZoom(this.#picture, this), attachBrush(this.#map, this)];
    const picture = this.#picture;
    // D3 cancels the press that would have moved the focus here.
    root.addEventListener("pointerdown", () => root.focus({ preventScroll: true }));
    picture.addEventListener("click", (event) => listener.pointed(pointer(event, picture), true));
    picture.addEventListener("pointerleave", () => listener.pointed(undefined, false));
    picture.addEventListener("pointermove", (event) => {
      if (event.pointerType === "touch" || event.buttons !== 0) return;
      listener.pointed(pointer(event, picture), false);
    });
    this.#resizes.observe(root);
  }

  /** Where the view is, or is on its way to. */
  get destination(): Stretch {
    return this.#transition?.end ?? this.stretch;
  }

  /** Paints at once, so that the page never shows one word's summary with another's picture. */
  show(notation: Notation, analysis: LongWordAnalysis, stretch: Stretch): void {
    this.#analysis = analysis;
    this.#transition = undefined;
    this.stretch = stretch;
    this.#refit(notation);
  }

  /** Draws position `i` as selected. */
  mark(i: number | undefined): void {
    if (i !== this.#marked) this.#schedule();
    this.#marked = i;
  }

  move(stretch: Stretch): void {
    this.#transition = undefined;
    this.stretch = this.lens.fit(stretch);
    this.#schedule();
  }

  zoomTo(stretch: Stretch): void {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) this.move(stretch);
    else this.#transition = new ZoomTransition(this.stretch, this.lens.fit(stretch));
    this.settle();
  }

  settle(): void {
    this.#schedule();
    this.#listener.settled();
  }

  dispose(): void {
    this.#resizes.disconnect();
    cancelAnimationFrame(this.#frame ?? 0);
    // No new frame is asked for while one is thought to be due.
    this.#frame = 0;
  }

  #width(): number {
    const scale = Number.parseFloat(getComputedStyle(this.root).fontSize) / 16;
    return Math.floor(this.root.clientWidth / scale) || this.lens.width;
  }

  #refit(notation: Notation): void {
    this.lens = new Lens(notation, this.#width());
    this.stretch = this.lens.fit(this.stretch);
    paintScene(this.#map, mapScene(this.lens, this.#analysis));
    this.#paint();
  }

  #schedule(): void {
    this.root.ariaBusy = "true";
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = undefined;
      if (this.#transition) {
        const share = (performance.now() - this.#transition.began) / this.#transition.milliseconds;
        this.stretch = this.lens.fit(this.#transition.at(share));
        if (share >= 1) this.#transition = undefined;
      }
      this.#paint();
      if (this.#transition) this.#schedule();
      else this.root.ariaBusy = "false";
    });
  }

  #paint(): void {
    paintScene(this.#picture, explorerScene(this.lens, this.stretch, this.#analysis, this.#marked));
    for (const follow of this.#followers) follow();
    this.terms.refresh();
  }
}

function createSvg(name: string): SVGSVGElement {
  const svg = createSceneSvg();
  svg.setAttribute("class", name);
  return svg;
}

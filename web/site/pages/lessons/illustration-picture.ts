import { html, nothing, render, type TemplateResult } from "lit-html";
import type { Fields } from "../../../model/link.js";
import type { Caption } from "../../../model/prose.js";
import { createSceneSvg, paintScene } from "../../../paint/screen.js";
import type { Scene } from "../../../scene/shapes.js";
import { playerBar } from "../../../ui/player-bar.js";
import { prose } from "../../../ui/prose.js";
import { Terms } from "../../../ui/terms.js";
import { lessonLink } from "../../shell/term-links.js";
import type { LessonPicture, OnMove } from "./picture.js";
import { type LessonPlace, wordAt } from "./place.js";
import type { DrawnFigure, Figure } from "./subject.js";

/** A scene is enlarged up to this factor, and up to this height, which leaves room for its caption. */
const [MOST_ZOOM, TALLEST] = [1.5, 360];

const KEYS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};

/** An illustration with its sentence and a player bar. */
export class IllustrationPicture implements LessonPicture {
  readonly element = document.createElement("div");
  readonly #svg = createSceneSvg();
  readonly #drawing = document.createElement("div");
  readonly #terms = new Terms(this.#drawing, lessonLink);
  readonly #onMove: OnMove;
  /** Unset while a question is open, when the picture cannot be stepped. */
  #playing: DrawnFigure | undefined;

  constructor(onMove: OnMove) {
    this.#onMove = onMove;
    this.element.className = "illustration";
    Object.assign(this.#drawing, { className: "drawing", tabIndex: 0 }).append(this.#svg);
    this.#drawing.setAttribute("role", "application");
    this.#drawing.setAttribute("aria-label", "The picture. Arrow keys step.");
    this.element.addEventListener("keydown", (event) => {
      // The scrubber and the terms' button have these keys already.
      const by = (event.target as Element).matches("input, .explain") ? undefined : KEYS[event.key];
      if (!this.#playing || !by || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      this.#goTo(this.#playing.step + by);
    });
    this.#svg.addEventListener("click", ({ target }) => {
      const step = (target as Element).closest<SVGElement>("[data-step]")?.dataset.step;
      if (step !== undefined) this.#goTo(Number(step));
    });
  }

  show(figure: Figure, isAsked: boolean): void {
    if (!("scene" in figure)) return;
    const { scene, caption, step, lastStep } = figure;
    this.#playing = isAsked ? undefined : figure;
    paintDrawing(this.#svg, scene);
    // The bar counts from 1.
    const bar = playerBar({
      index: step + 1,
      first: 1,
      last: lastStep + 1,
      goTo: (index) => this.#goTo(index - 1),
      move: (direction) => this.step(direction),
    });
    render(
      html`${this.#terms.root}${isAsked || lastStep === 0 ? nothing : bar}${told(caption)}`,
      this.element,
    );
    this.#terms.refresh();
  }

  step(direction: 1 | -1): boolean {
    return this.#goTo((this.#playing?.step ?? 0) + direction);
  }

  highlight(name?: string): void {
    this.#terms.highlight(name);
  }

  focus(): void {
    this.#drawing.focus({ preventScroll: true });
  }

  exploreFields(place: LessonPlace): Fields {
    return { word: wordAt(place), mode: place.screen.picture.mode };
  }

  #goTo(wanted: number): boolean {
    if (!this.#playing) return false;
    const step = Math.max(0, Math.min(wanted, this.#playing.lastStep));
    if (step === this.#playing.step) return false;
    this.#onMove({ step });
    return true;
  }
}

/** For paper. */
export function stillIllustration({ scene, caption }: DrawnFigure): TemplateResult {
  const svg = createSceneSvg();
  paintDrawing(svg, scene);
  return html`<div class="illustration"><div class="drawing">${svg}</div>${told(caption)}</div>`;
}

function paintDrawing(svg: SVGSVGElement, scene: Scene): void {
  paintScene(svg, scene);
  svg.style.setProperty("--width", `${scene.width / 16}rem`);
  svg.style.setProperty("--zoom", String(Math.min(MOST_ZOOM, TALLEST / scene.height)));
}

function told({ headline, sentence }: Caption): TemplateResult {
  return html`
    <div class="told" aria-live="polite" aria-atomic="true">
      <p class="headline">${prose(headline)}</p>
      <p class="sentence">${prose(sentence)}</p>
    </div>`;
}

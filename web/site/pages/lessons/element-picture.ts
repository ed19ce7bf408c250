import type { Fields } from "../../../model/link.js";
import { fieldsOf, setAttributes } from "../../shell/linked-element.js";
import type { LessonPicture, OnMove } from "./picture.js";
import type { Figure } from "./subject.js";

/** One of the element's views, with the layers and the steps that the screen is about. */
export class ElementPicture implements LessonPicture {
  readonly element = document.createElement("inverse-lyndon");
  /** The reader turns this on by key, and it lasts until the screen has a question of its own. */
  #predicts = false;

  constructor(onMove: OnMove) {
    this.element.addEventListener("change", ({ detail }) => {
      const { step, select, predict } = detail ?? {};
      this.#predicts = predict ?? this.#predicts;
      if (step !== undefined || select !== undefined) onMove({ step, select: select ?? undefined });
    });
  }

  show(figure: Figure, isAsked: boolean): void {
    if (!("attributes" in figure)) return;
    if (isAsked) this.#predicts = false;
    const predict = this.#predicts ? "" : figure.attributes.predict;
    setAttributes(this.element, { ...figure.attributes, predict });
    this.element.style.setProperty("--symbols", String(figure.attributes.word?.length));
  }

  step(direction: 1 | -1): boolean {
    return this.element.stepBy(direction);
  }

  highlight(name?: string): void {
    this.element.highlight(name);
  }

  focus(): void {
    this.element.focus({ preventScroll: true });
  }

  exploreFields(): Fields {
    const step = this.element.stepCount > 0 ? String(this.element.step) : undefined;
    const whole = { controls: undefined, range: undefined, layers: undefined };
    return { ...fieldsOf(this.element), step, ...whole };
  }
}

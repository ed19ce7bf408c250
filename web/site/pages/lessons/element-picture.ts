import type { Core } from "../../../engine/core.js";
import { AnalysedWord } from "../../../model/analysed-word.js";
import type { Fields } from "../../../model/link.js";
import { type Attributes, readState } from "../../../state/state.js";
import { VIEWS } from "../../../views/table.js";
import { fieldsOf, setAttributes } from "../../shell/linked-element.js";
import { noSuchSteps, stepsAbout } from "./focus.js";
import type { LessonPicture, OnMove } from "./picture.js";
import { type LessonPlace, wordAt } from "./place.js";

/** One of the element's views, opened on the part of the run that the screen is about. */
export class ElementPicture implements LessonPicture {
  readonly element = document.createElement("inverse-lyndon");
  #analysed: AnalysedWord | undefined;
  #isAboutTheEnd = false;

  constructor(onMove: OnMove) {
    this.element.addEventListener("change", ({ detail }) => {
      const { step, select } = detail ?? {};
      if (step !== undefined || select !== undefined) onMove({ step, select: select ?? undefined });
    });
  }

  show(core: Core, place: LessonPlace): string | undefined {
    const { show: view, mode, focus, ...pinned } = place.screen.picture;
    const own: Attributes = place.word === undefined ? pinned : {};
    const attributes: Attributes = { ...own, word: wordAt(place), view, mode, controls: "player" };
    const { state } = readState(attributes);
    if (!this.#analysed?.matches(state)) this.#analysed = new AnalysedWord(core, state);
    const analysed = this.#analysed;

    let notice: string | undefined;
    const definition = VIEWS[state.view];
    if (definition.hasSteps) {
      const run = definition.run(analysed, state.mode);
      const steps = focus && stepsAbout(run, focus);
      if (focus && !steps) notice = noSuchSteps(focus);
      attributes.range ??= steps?.join("-");
      attributes.step = String(place.step ?? own.step ?? (focus === "end" ? run.last : 0));
    } else {
      attributes.select = String(place.select ?? own.select ?? longestBorderAt(analysed));
    }
    this.#isAboutTheEnd = focus === "end";
    // The reader turns this on by key, and it lasts as long as the screen.
    attributes.predict = this.element.getAttribute("predict") ?? undefined;
    setAttributes(this.element, attributes);
    return notice;
  }

  step(direction: 1 | -1): boolean {
    // A screen that opens on a finished run is not to be walked back through.
    if (this.#isAboutTheEnd && this.element.step === this.element.stepCount) return false;
    return this.element.stepBy(direction);
  }

  focus(): void {
    this.element.focus({ preventScroll: true });
  }

  exploreFields(): Fields {
    const step = this.element.stepCount > 0 ? String(this.element.step) : undefined;
    return { ...fieldsOf(this.element), step, controls: undefined, range: undefined };
  }
}

/** As displayed. Where there is no border, the first letter. */
function longestBorderAt(analysed: AnalysedWord): number {
  const { nlce } = analysed.analysis("inverse");
  return nlce.reduce((best, border, i) => (border > nlce[best] ? i : best), 1) + 1;
}

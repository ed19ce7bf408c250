import { html, nothing, type TemplateResult } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import type { LessonPlace } from "./place.js";
import type { ScreenMoment } from "./script.js";

/**
 * The text as far as the presses have come. A term in it calls `light` while it is pointed at.
 * The HTML of a lesson was made and checked at build time; nothing a reader types gets into it.
 */
export function screenText(
  { screen, word }: LessonPlace,
  { stage, isLast }: ScreenMoment,
  light: (name?: string) => void,
): TemplateResult {
  const on = ({ target }: Event): void =>
    light((target as Element).closest<HTMLElement>("[data-mark]")?.dataset.mark);
  // A finger leaves at once, so what it lit stays until the focus moves.
  const off = (event: Event): void => {
    if ((event as PointerEvent).pointerType !== "touch") light();
  };
  const hold = (text?: Element): void => {
    for (const part of text?.querySelectorAll<HTMLElement>("[data-after]") ?? [])
      part.classList.toggle("waiting", Number(part.dataset.after) > stage);
  };
  const example = html`<div class="example ${isLast ? "" : "waiting"}" .innerHTML=${screen.example}></div>`;
  return html`
    <div class="text" @pointerover=${on} @focusin=${on} @pointerout=${off} @focusout=${off}>
      <div class="idea" .innerHTML=${screen.idea} ${ref(hold)}></div>
      <div class="explanation" .innerHTML=${screen.explanation} ${ref((text) => hold(text))}></div>
      ${screen.example && word === undefined ? example : nothing}
    </div>`;
}

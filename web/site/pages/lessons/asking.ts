// What stands under a screen's picture: the open question, or its answer and the way on.
import { html, nothing, type TemplateResult } from "lit-html";
import { prose } from "../../../ui/prose.js";
import type { LessonQuestion, Reply } from "../../illustrations/question.js";

export interface Asking {
  /** The reader's choices for the question that is open, or was just answered. */
  readonly tried: readonly Reply[];
  choose(choice: Reply): void;
  press(direction: 1 | -1): void;
}

export function questionPanel(question: LessonQuestion, asking: Asking): TemplateResult {
  const { tried, choose, press } = asking;
  const wrong = tried.at(-1);
  const button = (choice: Reply): TemplateResult =>
    html`<button class=${tried.includes(choice) ? "wrong" : nothing} @click=${() => choose(choice)}>${choice.label}</button>`;
  const hint = question.choices.some(({ position }) => position)
    ? html`<span class="hint">Pick a number, or click its place in the word.</span>`
    : nothing;
  return html`
    <div class="ask" role="group" aria-label="Question" tabindex="-1">
      <p class="prompt" aria-live="polite">${prose(question.prompt)}</p>
      <div class="choices">
        ${question.choices.map(button)}
        <button class="skip" @click=${() => press(1)}>Skip and show me</button>
      </div>
      <p class="fault" aria-live="polite">${wrong?.fault ? html`<b class="tinted scan">✗ ${wrong.label}:</b> ${prose(wrong.fault)}` : hint}</p>
    </div>`;
}

/** The answer to a question, and whether the reader gave it. */
export function verdict(
  { choices, reason }: LessonQuestion,
  tried: readonly Reply[],
): TemplateResult {
  const answer = choices.find(({ fault }) => !fault) as Reply;
  const opening = tried.includes(answer)
    ? html`<b class="tinted prev">✓ Right:</b>`
    : html`<b>Answer:</b>`;
  return html`${opening} ${answer.label}. ${reason ? html`<span class="reason">${prose(reason)}</span>` : nothing}`;
}

// Predict mode's buttons: the answers to an open question, or the way to the next one.
import { html, type TemplateResult } from "lit-html";
import type { Outcome } from "../../model/lce-moment.js";
import { OUTCOME_MEANING } from "../../model/narration/steps.js";
import { OUTCOMES, type Quiz } from "../../model/question.js";
import type { WidgetControls } from "../widget-controls.js";

export function answers(widget: WidgetControls, quiz: Quiz | undefined): TemplateResult {
  const { right, answered } = widget.predictMode.score;
  // A button vanishes once pressed, so the focus goes where the keys still work.
  return html`
    <div class="answers" @click=${() => widget.focusPicture()}>
      ${buttons(widget, quiz)}
      <span class="score">${answered > 0 ? `${right} of ${answered} right` : ""}</span>
    </div>`;
}

function buttons({ predictMode, player }: WidgetControls, quiz: Quiz | undefined): unknown {
  const button = (look: string, label: unknown, act: () => void): TemplateResult =>
    html`<button class=${look} @click=${act}>${label}</button>`;
  if (!quiz) {
    const step = player.nextQuestion;
    if (step === undefined) return "No questions are left.";
    return button("primary", "Next question", () => player.goTo(step));
  }
  if (quiz.guess !== undefined) return button("primary", "Continue", () => player.move(1));
  const outcomes = quiz.question.about === "call" ? (Object.keys(OUTCOMES) as Outcome[]) : [];
  const replies = outcomes.map((outcome, k) => {
    const label = html`<kbd>${k + 1}</kbd> ${OUTCOMES[outcome]}`;
    return button(`tinted ${OUTCOME_MEANING[outcome]}`, label, () => predictMode.answer(outcome));
  });
  return [...replies, button("", "Skip", () => player.move(1))];
}

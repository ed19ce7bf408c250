// Predict mode's buttons: the answers to an open question, or the way to the next one.
import { html, type TemplateResult } from "lit-html";
import type { Outcome } from "../../model/lce-moment.js";
import { OUTCOME_MEANING } from "../../model/narration/steps.js";
import { OUTCOMES, type Quiz } from "../../model/question.js";
import type { WidgetControls } from "../widget-controls.js";

export function answers(widget: WidgetControls, quiz: Quiz | undefined): TemplateResult {
  const { right, answered } = widget.predictMode.score;
  return html`
    <div class="answers">
      ${quiz ? replies(widget, quiz) : onward(widget)}
      <span class="score">${answered > 0 ? `${right} of ${answered} right` : ""}</span>
    </div>`;
}

function replies(widget: WidgetControls, { question, guess }: Quiz): TemplateResult[] {
  const { predictMode, player } = widget;
  if (guess !== undefined) return [button(widget, "primary", "Continue", () => player.move(1))];
  const outcomes = question.about === "call" ? (Object.keys(OUTCOMES) as Outcome[]) : [];
  return [
    ...outcomes.map((outcome, k) =>
      button(
        widget,
        `tinted ${OUTCOME_MEANING[outcome]}`,
        html`<kbd>${k + 1}</kbd> ${OUTCOMES[outcome]}`,
        () => predictMode.answer(outcome),
      ),
    ),
    button(widget, "", "Skip", () => player.move(1)),
  ];
}

function onward(widget: WidgetControls): unknown {
  const step = widget.player.nextQuestion;
  if (step === undefined) return "No questions are left.";
  return button(widget, "primary", "Next question", () => widget.player.goTo(step));
}

/** It vanishes once pressed, so the focus goes where the keys still work. */
function button(
  widget: WidgetControls,
  look: string,
  label: unknown,
  act: () => void,
): TemplateResult {
  const press = (): void => {
    act();
    widget.focusPicture();
  };
  return html`<button class=${look} @click=${press}>${label}</button>`;
}

// Predict mode's buttons: the answers to an open question, or the way to the next one.
import { html, type TemplateResult } from "lit-html";
import type { Outcome } from "../../model/lce-moment.js";
import { OUTCOME_MEANING } from "../../model/narration/steps.js";
import { OUTCOMES, type Quiz } from "../../model/question.js";
import type { WidgetControls } from "../widget-controls.js";

export function answers(context: WidgetControls, quiz: Quiz | undefined): TemplateResult {
  const { right, answered } = context.predictMode.score;
  return html`
    <div class="answers">
      ${quiz ? replies(context, quiz) : onward(context)}
      <span class="score">${answered > 0 ? `${right} of ${answered} right` : ""}</span>
    </div>`;
}

function replies(context: WidgetControls, { question, guess }: Quiz): TemplateResult[] {
  const { predictMode, player } = context;
  if (guess !== undefined) return [button(context, "primary", "Continue", () => player.move(1))];
  const outcomes = question.about === "call" ? (Object.keys(OUTCOMES) as Outcome[]) : [];
  return [
    ...outcomes.map((outcome, k) =>
      button(
        context,
        OUTCOME_MEANING[outcome],
        html`<kbd>${k + 1}</kbd> ${OUTCOMES[outcome]}`,
        () => predictMode.answer(outcome),
      ),
    ),
    button(context, "", "Skip", () => player.move(1)),
  ];
}

function onward(context: WidgetControls): unknown {
  const step = context.player.nextQuestion;
  if (step === undefined) return "No questions are left.";
  return button(context, "primary", "Next question", () => context.player.goTo(step));
}

/** It vanishes once pressed, so the focus goes where the keys still work. */
function button(
  context: WidgetControls,
  look: string,
  label: unknown,
  act: () => void,
): TemplateResult {
  const press = (): void => {
    act();
    context.focusPicture();
  };
  return html`<button class=${look} @click=${press}>${label}</button>`;
}

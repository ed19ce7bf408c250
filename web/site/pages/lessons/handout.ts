import lessons from "compiled:lessons";
import { html, nothing, type TemplateResult } from "lit-html";
import type { Core } from "../../../engine/core.js";
import type { Fields } from "../../../model/link.js";
import { prose } from "../../../ui/prose.js";
import { invalidOption } from "../../../word/input-error.js";
import { range } from "../../illustrations/short-word.js";
import type { Handout } from "../../shell/page.js";
import { stillElement } from "../../shell/still-element.js";
import { verdict } from "./asking.js";
import { stillIllustration } from "./illustration-picture.js";
import { readPlace } from "./place.js";
import { ScreenScript } from "./script.js";
import type { Figure } from "./subject.js";

/** A screen after its last press, or so many after the stage in its link. A question has its answer apart. */
export function screenHandout(
  fields: Fields,
  core: Core,
  presses = Number.POSITIVE_INFINITY,
): Handout {
  const { place, problems } = readPlace(fields);
  if (!place || problems.length > 0)
    throw invalidOption(problems[0] ?? "The table of contents is no slide; open a screen.");
  const { lesson, screen } = place;
  const names = {
    title: screen.title,
    chapter: `Lesson ${lessons.indexOf(lesson) + 1}: ${lesson.title}`,
  };
  const script = new ScreenScript(core, place);
  const { stage, figure, question } = script.at({
    ...place,
    stage: (place.stage ?? script.lastStage) + presses,
  });
  const text = (name: "idea" | "explanation" | "example"): TemplateResult =>
    html`<div class=${name} .innerHTML=${screen[name]}></div>`;
  const whole = (...shown: Figure[]): TemplateResult => html`
    <div class="printed-screen">
      ${text("idea")}${shown.map(still)}${text("explanation")}${place.word === undefined ? text("example") : nothing}
    </div>`;
  // Such a link steps through the whole player, which is too much for a slide.
  const worth = place.step !== undefined && stage === script.lastStage ? 0 : undefined;
  const printsEach = screen.picture.print && place.word === undefined && place.step === undefined;
  const figures = printsEach
    ? range(place.stage ?? 0, stage + 1)
        .filter((at) => !script.asksAt(at))
        .map((at) => script.at({ ...place, stage: at }).figure)
    : [];
  if (!question)
    return {
      ...names,
      body: figures.length > 1 ? whole(...figures) : whole(figure),
      presses: worth,
    };
  return {
    ...names,
    body: html`
      <div class="printed-screen" data-asked>
        ${still(figure)}
        <p class="prompt">${prose(question.prompt)}</p>
        <p>${question.choices.map(({ label }) => `☐\u00a0${label}`).join("\u2003")}</p>
      </div>`,
    answer: html`<p>${verdict(question, [])}</p>${whole(script.at({ ...place, stage: stage + 1 }).figure)}`,
  };
}

function still(figure: Figure): TemplateResult {
  return "scene" in figure ? stillIllustration(figure) : stillElement(figure.attributes);
}

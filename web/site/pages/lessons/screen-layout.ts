import lessons from "compiled:lessons";
import { html, nothing, type TemplateResult } from "lit-html";
import { writeFragment } from "../../../model/link.js";
import { keyName } from "../../../ui/keys.js";
import { type Asking, questionPanel, verdict } from "./asking.js";
import type { LessonPicture } from "./picture.js";
import { type LessonPlace, linkTo, neighbour, wordAt } from "./place.js";
import { screenText } from "./screen-text.js";
import type { ScreenMoment } from "./script.js";

export interface ScreenContext extends Asking {
  readonly place: LessonPlace;
  readonly picture: LessonPicture;
  readonly moment: ScreenMoment;
  /** What the reader should know about the word. */
  readonly message: unknown;
  readonly presentButtons: Element;
  /** The last word that the reader typed, on whichever screen. */
  readonly ownWord?: string;
  type(word: string): void;
  restart(): void;
}

const CONTENTS = writeFragment({ page: "lessons" });
const PRESSES: Record<string, 1 | -1 | undefined> = { ArrowRight: 1, ArrowLeft: -1 };
const PRACTICE = writeFragment({ page: "practice" });

export function screenLayout(context: ScreenContext): TemplateResult {
  const { place, picture, moment, message } = context;
  const { screen } = place;
  const { question } = moment;
  const pick = (event: MouseEvent): void => {
    const position = positionUnder(event, picture.element);
    const choice = position && question?.choices.find((offered) => offered.position === position);
    if (choice) context.choose(choice);
  };
  // A picture that can be stepped has taken these keys already.
  const onKey = (event: KeyboardEvent): void => {
    const direction = PRESSES[keyName(event)];
    if (!direction || event.defaultPrevented || (event.target as Element).matches("input")) return;
    event.preventDefault();
    context.press(direction);
  };
  return html`
    <article class="screen" data-screen=${screen.name} data-show=${screen.picture.show} data-focus=${screen.picture.focus ?? nothing}
      ?data-asked=${question} ?data-told=${moment.isLast}>
      ${bar(context)}
      <h2 tabindex="-1" aria-live="polite">${screen.title}</h2>
      ${screenText(place, moment, (name) => picture.highlight(name))}
      <div class="live" @click=${pick} @keydown=${onKey}>
        ${wordField(context)}
        ${message}
        ${picture.element}
        ${question ? questionPanel(question, context) : onward(context)}
      </div>
    </article>`;
}

/** The column of the word that a click on the picture falls in, as displayed. */
function positionUnder(event: MouseEvent, picture: HTMLElement): number | undefined {
  if (!(event.composedPath()[0] instanceof SVGElement)) return undefined;
  const { clientX } = event;
  const cell = [
    ...(picture.shadowRoot ?? picture).querySelectorAll<SVGElement>("[data-position]"),
  ].find((candidate) => {
    const { left, right } = candidate.getBoundingClientRect();
    return clientX >= left && clientX <= right;
  });
  return cell && Number(cell.dataset.position);
}

function onward({ place, moment, tried, press, restart }: ScreenContext): TemplateResult {
  const after = beside(place, 1);
  const way = moment.isLast
    ? html`<a class="button primary" href=${after ? linkTo(after) : PRACTICE}><span>Next<span class="title">: ${after?.screen.title ?? "the exercises"}</span> →</span></a>`
    : html`<button class="primary" @click=${() => press(1)}>Continue</button>`;
  return html`
    <div class="onward">
      <p class="verdict" aria-live="polite">${moment.answered ? verdict(moment.answered, tried) : nothing}</p>
      ${moment.isLast && moment.hasQuestions ? html`<button class="again" @click=${restart}>Ask me again</button>` : nothing}
      ${way}
    </div>`;
}

/** The reader's own word comes along. */
function beside(place: LessonPlace, direction: 1 | -1): LessonPlace | undefined {
  const other = neighbour(place, direction);
  return other && { ...other, word: place.word || undefined };
}

function bar({ place, presentButtons }: ScreenContext): TemplateResult {
  const { lesson } = place;
  const [before, after] = [beside(place, -1), beside(place, 1)];
  const dots = lesson.screens.map(
    (screen) =>
      html`<a href=${linkTo({ lesson, screen, word: place.word || undefined })} aria-label=${screen.title} title=${screen.title} aria-current=${screen === place.screen ? "step" : nothing}></a>`,
  );
  return html`
    <nav class="course-bar" aria-label="Course">
      <a class="lesson" href=${CONTENTS} title="All lessons"><b>Lesson ${lessons.indexOf(lesson) + 1}</b> ${lesson.title}</a>
      <span class="dots">${dots}</span>
      ${presentButtons}
      <span class="turn">
        <a class="button" rel="prev" href=${before ? linkTo(before) : CONTENTS}>${before ? "Previous" : "Contents"}</a>
        <a class="button" rel="next" href=${after ? linkTo(after) : PRACTICE}>${after ? "Next" : "Practice"}</a>
      </span>
    </nav>`;
}

function wordField({ place, picture, ownWord, type }: ScreenContext): TemplateResult {
  const own = place.screen.picture.word;
  const onKey = ({ key, isComposing }: KeyboardEvent): void => {
    if (key === "Enter" && !isComposing) picture.focus();
  };
  const swap = (label: string, word: string): TemplateResult => {
    const act = (): void => {
      type(word);
      picture.focus();
    };
    return html`<button @click=${act}>${label}</button>`;
  };
  const offer = ownWord && ownWord !== own ? swap("Use my word", ownWord) : nothing;
  // The picture draws a moment later than this, so the link is spelled out when it is wanted.
  const aim = ({ target }: Event): void => {
    (target as HTMLAnchorElement).href = writeFragment(picture.exploreFields(place));
  };
  return html`
    <div class="word-field">
      <label>Word
        <input .value=${wordAt(place)} spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off"
          @input=${({ target }: Event) => type((target as HTMLInputElement).value)} @keydown=${onKey}>
      </label>
      ${place.word === undefined ? offer : swap("Back to the example", own)}
      <a class="explore" href=${writeFragment({ word: wordAt(place) })} @pointerenter=${aim} @focus=${aim} @click=${aim}>Open in Explore</a>
    </div>`;
}

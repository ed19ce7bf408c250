import lessons from "compiled:lessons";
import { html, nothing, type TemplateResult } from "lit-html";
import { writeFragment } from "../../../model/link.js";
import type { LessonPicture } from "./picture.js";
import { type LessonPlace, linkTo, neighbour, wordAt } from "./place.js";

export interface ScreenContext {
  readonly place: LessonPlace;
  readonly picture: LessonPicture;
  /** What the reader should know about the word. */
  readonly message: unknown;
  readonly presentButtons: Element;
  type(word: string): void;
}

const CONTENTS = writeFragment({ page: "lessons" });

/** The HTML of a lesson was made and checked at build time; nothing a reader types gets into it. */
export function screenLayout(context: ScreenContext): TemplateResult {
  const { place, picture, message } = context;
  const { screen } = place;
  return html`
    <article class="screen" data-screen=${screen.name} data-show=${screen.picture.show} data-focus=${screen.picture.focus ?? nothing}>
      ${bar(context)}
      <h2 tabindex="-1" aria-live="polite">${screen.title}</h2>
      <div class="text">
        <div class="idea" .innerHTML=${screen.idea}></div>
        <div class="explanation" .innerHTML=${screen.explanation}></div>
        ${screen.example && place.word === undefined ? html`<div class="example" .innerHTML=${screen.example}></div>` : nothing}
      </div>
      <div class="live">
        ${wordField(context)}
        ${message}
        ${picture.element}
      </div>
    </article>`;
}

function bar({ place, presentButtons }: ScreenContext): TemplateResult {
  const { lesson } = place;
  const [before, after] = [neighbour(place, -1), neighbour(place, 1)];
  const dots = lesson.screens.map(
    (screen) =>
      html`<a href=${linkTo({ lesson, screen })} aria-label=${screen.title} title=${screen.title} aria-current=${screen === place.screen ? "step" : nothing}></a>`,
  );
  return html`
    <nav class="course-bar" aria-label="Course">
      <a class="lesson" href=${CONTENTS} title="All lessons"><b>Lesson ${lessons.indexOf(lesson) + 1}</b> ${lesson.title}</a>
      <span class="dots">${dots}</span>
      ${presentButtons}
      <span class="turn">
        <a class="button" rel="prev" href=${before ? linkTo(before) : CONTENTS}>${before ? "Previous" : "Contents"}</a>
        <a class="button primary" rel="next" href=${after ? linkTo(after) : writeFragment({ page: "practice" })}>${after ? "Next" : "Practice"}</a>
      </span>
    </nav>`;
}

function wordField({ place, picture, type }: ScreenContext): TemplateResult {
  const own = place.screen.picture.word;
  const onKey = ({ key, isComposing }: KeyboardEvent): void => {
    if (key === "Enter" && !isComposing) picture.focus();
  };
  const restore = (): void => {
    type(own);
    picture.focus();
  };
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
      ${place.word === undefined ? nothing : html`<button @click=${restore}>Back to the example</button>`}
      <a class="explore" href=${writeFragment({ word: wordAt(place) })} @pointerenter=${aim} @focus=${aim} @click=${aim}>Open in Explore</a>
    </div>`;
}

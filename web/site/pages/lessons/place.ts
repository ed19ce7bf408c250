// Where the reader is in the course, and its link: #page=lessons&lesson=words&screen=borders&step=1
import lessons from "compiled:lessons";
import { type Fields, writeFragment } from "../../../model/link.js";
import { readState } from "../../../state/state.js";
import { quote } from "../../../word/input-error.js";
import type { Lesson, Screen } from "./lesson.js";

/** `word`, `step` and `select` are set once the reader has changed them. */
export interface LessonPlace {
  readonly lesson: Lesson;
  readonly screen: Screen;
  readonly word?: string;
  readonly step?: number;
  readonly select?: number;
}

const PLACES: readonly LessonPlace[] = lessons.flatMap((lesson) =>
  lesson.screens.map((screen) => ({ lesson, screen })),
);

/** Without a place, the link leads to the table of contents. */
export function readPlace(fields: Fields): { place?: LessonPlace; problems: string[] } {
  if (fields.lesson === undefined) return { problems: [] };
  const lesson = lessons.find(({ name }) => name === fields.lesson);
  if (!lesson) return { problems: [`There is no lesson named ${quote(fields.lesson)}.`] };
  const [first] = lesson.screens;
  const screen = lesson.screens.find(({ name }) => name === (fields.screen ?? first.name));
  if (!screen) {
    const problem = `This lesson has no screen named ${quote(fields.screen)}; here is its first.`;
    return { place: { lesson, screen: first }, problems: [problem] };
  }
  const { state, problems } = readState({ step: fields.step, select: fields.select });
  const step = fields.step ? state.step : undefined;
  const word = fields.word === screen.picture.word ? undefined : fields.word;
  return { place: { lesson, screen, word, step, select: state.select ?? undefined }, problems };
}

export function fieldsAt({ lesson, screen, word, step, select }: LessonPlace): Fields {
  return {
    page: "lessons",
    lesson: lesson.name,
    screen: screen.name,
    word,
    step: step?.toString(),
    select: select?.toString(),
  };
}

export function linkTo(place: LessonPlace): string {
  return writeFragment(fieldsAt(place));
}

/** The screen before or after, across lessons. */
export function neighbour({ screen }: LessonPlace, direction: 1 | -1): LessonPlace | undefined {
  return PLACES[PLACES.findIndex((place) => place.screen === screen) + direction];
}

export function wordAt({ word, screen }: LessonPlace): string {
  return word ?? screen.picture.word;
}

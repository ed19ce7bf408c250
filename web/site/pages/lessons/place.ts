// Where the reader is in the course, and its link: #page=lessons&lesson=words&screen=borders&step=1
import lessons from "compiled:lessons";
import { type Fields, writeFragment } from "../../../model/link.js";
import { readFields, wholeNumber } from "../../../model/syntax.js";
import { quote } from "../../../word/input-error.js";
import type { Lesson, Screen } from "./lesson.js";

/** All but the lesson and the screen are set once the reader has changed them. */
export interface LessonPlace {
  readonly lesson: Lesson;
  readonly screen: Screen;
  readonly word?: string;
  /** How many presses have been made on the screen. */
  readonly stage?: number;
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
  const unset = { stage: undefined, step: undefined, select: undefined };
  const { values, problems } = readFields<Pick<LessonPlace, keyof typeof unset>>(
    { stage: fields.stage, step: fields.step, select: fields.select },
    { stage: wholeNumber, step: wholeNumber, select: wholeNumber },
    unset,
  );
  const word = fields.word === screen.picture.word ? undefined : fields.word;
  return { place: { lesson, screen, word, ...values }, problems };
}

/** The stage is left out where the link would imply it: the last with a step or a position, else 0. */
export function fieldsAt(place: LessonPlace, lastStage = 0): Fields {
  const { lesson, screen, word, stage, step, select } = place;
  const isImplied =
    step === undefined && select === undefined ? stage === 0 : (stage ?? lastStage) >= lastStage;
  return {
    page: "lessons",
    lesson: lesson.name,
    screen: screen.name,
    word,
    stage: isImplied ? undefined : stage?.toString(),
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

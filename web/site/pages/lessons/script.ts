// A screen as a row of presses. Each may move the picture a step, add a layer, or put a question.
import type { Core } from "../../../engine/core.js";
import type { LessonQuestion } from "../../illustrations/question.js";
import { range } from "../../illustrations/short-word.js";
import { ILLUSTRATIONS } from "./illustrations.js";
import type { Screen } from "./lesson.js";
import { type LessonPlace, wordAt } from "./place.js";
import { type Figure, illustrationSubject, type Subject, viewSubject } from "./subject.js";

interface Stop {
  readonly step: number;
  readonly question?: LessonQuestion;
}

/** All that a screen shows at one place. */
export interface ScreenMoment {
  /** How many presses have been made. */
  readonly stage: number;
  readonly isLast: boolean;
  /** Whether any of the screen's presses asks. */
  readonly hasQuestions: boolean;
  readonly figure: Figure;
  /** The question that is open, or else the one that the last press answered. */
  readonly question?: LessonQuestion;
  readonly answered?: LessonQuestion;
}

/** On the reader's word, the presses skip to the end after so many steps. */
const MOST_STOPS = 24;

export class ScreenScript {
  readonly screen: Screen;
  readonly word: string;
  readonly subject: Subject;
  readonly #stops: readonly Stop[];
  readonly #layers: readonly string[];

  /** Throws an InputError if the picture cannot take the word. */
  constructor(core: Core, place: LessonPlace, isNarrow = false) {
    const { picture, pauses = 0 } = place.screen;
    const isOwn = place.word === undefined;
    const { show, mode, focus, ask } = picture;
    this.screen = place.screen;
    this.word = wordAt(place);
    const settings = isOwn
      ? picture
      : { show, mode, focus, ask, case: picture.case, word: this.word };
    this.subject =
      show in ILLUSTRATIONS
        ? illustrationSubject(core, settings, isNarrow)
        : viewSubject(core, settings);
    this.#layers = picture.layers?.split("|") ?? [];
    const stops = isOwn && picture.stops ? this.#written(picture.stops) : this.#found();
    const length = Math.max(stops.length, this.#layers.length, pauses + 1);
    this.#stops = range(0, length).map((stage) => stops[stage] ?? stops[stops.length - 1]);
  }

  get lastStage(): number {
    return this.#stops.length - 1;
  }

  /** The first stage that asks, or else 0. */
  get firstQuestion(): number {
    return Math.max(
      0,
      this.#stops.findIndex((stop) => stop.question),
    );
  }

  /** A link that names a step or a position but no stage is to the screen with everything told. */
  stageOf({ stage, step, select }: LessonPlace): number {
    const isTold = step !== undefined || select !== undefined;
    return Math.min(stage ?? (isTold ? this.lastStage : 0), this.lastStage);
  }

  asksAt(stage: number): boolean {
    return this.#stops[stage]?.question !== undefined;
  }

  at(place: LessonPlace): ScreenMoment {
    const stage = this.stageOf(place);
    const stop = this.#stops[stage];
    const question = place.step === undefined ? stop.question : undefined;
    const figure = this.subject.figure({
      step: place.step ?? question?.shownAt ?? stop.step,
      select: question ? undefined : place.select,
      layers:
        this.#layers
          .slice(0, stage + 1)
          .join(" ")
          .trim() || undefined,
      question,
    });
    const answered = place.step === undefined ? this.#stops[stage - 1]?.question : undefined;
    const hasQuestions = this.#stops.some((other) => other.question);
    return { stage, isLast: stage === this.lastStage, hasQuestions, figure, question, answered };
  }

  /** Where a reader who saw that answer on another word sees the answer on this one. */
  answerLike({ stage, isLast }: ScreenMoment): Pick<LessonPlace, "stage" | "step"> {
    if (!isLast) return { stage: this.asksAt(stage) ? stage + 1 : stage };
    const { steps } = this.subject;
    return steps.length > 1 ? { step: steps[0] } : { stage: this.lastStage };
  }

  /** The presses keep up with a reader who moves the player ahead of them. */
  stageReached(stage: number, step: number): number {
    const reached = this.#stops.findLastIndex((stop) => !stop.question && stop.step <= step);
    return Math.max(stage, reached);
  }

  #written(stops: string): Stop[] {
    return stops.split(/\s+/).flatMap((stop) => {
      const step = Number.parseInt(stop, 10);
      return (stop.endsWith("?") && this.#asking(step)) || { step };
    });
  }

  /** Each of the subject's steps, with a question wherever there is one. */
  #found(): Stop[] {
    const { steps } = this.subject;
    const stops: Stop[] = [];
    for (const step of [...new Set([...steps.slice(0, MOST_STOPS), ...steps.slice(-1)])]) {
      const reached = stops.at(-1)?.step ?? -1;
      if (step >= reached)
        stops.push(...(this.#asking(step) ?? (step > reached ? [{ step }] : [])));
    }
    return stops;
  }

  #asking(step: number): Stop[] | undefined {
    const question = this.subject.question(step);
    if (!question || question.choices.length < 2) return undefined;
    return [{ step, question }, { step: question.answeredAt ?? step }];
  }
}

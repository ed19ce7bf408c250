// What a screen's picture has to offer for one word, be it an illustration or a view of the element.
import type { Core } from "../../../engine/core.js";
import { AnalysedWord } from "../../../model/analysed-word.js";
import type { Caption } from "../../../model/prose.js";
import type { Scene } from "../../../scene/shapes.js";
import { type Attributes, readState } from "../../../state/state.js";
import { VIEWS } from "../../../views/table.js";
import { formatCount } from "../../../word/input-error.js";
import { longestBorderAt } from "../../illustrations/correction.js";
import { ofTheEmptyWord, ROOM } from "../../illustrations/illustration.js";
import type { LessonQuestion } from "../../illustrations/question.js";
import { range, ShortWord } from "../../illustrations/short-word.js";
import { noSuchSteps, stepsAbout, stopsIn } from "./focus.js";
import { ILLUSTRATIONS } from "./illustrations.js";
import type { PictureSettings } from "./lesson.js";
import { viewQuestion } from "./questions/table.js";

export interface DrawnFigure {
  readonly scene: Scene;
  readonly caption: Caption;
  readonly step: number;
  readonly lastStep: number;
}

/** An illustration, drawn; or the element's attributes. */
export type Figure = DrawnFigure | { readonly attributes: Attributes };

interface FigureRequest {
  readonly step: number;
  readonly select?: number;
  readonly layers?: string;
  readonly question?: LessonQuestion;
}

export interface Subject {
  /** The steps worth a press, in order. There is at least one. */
  readonly steps: readonly number[];
  /** What the reader should know about this word. */
  readonly notice?: string;
  question(step: number): LessonQuestion | undefined;
  figure(request: FigureRequest): Figure;
}

export function illustrationSubject(
  core: Core,
  settings: PictureSettings,
  isNarrow = false,
): Subject {
  const symbols = [...settings.word.normalize()];
  const word = new ShortWord(core, symbols.slice(0, ROOM).join(""), isNarrow);
  const illustration =
    word.length > 0 ? ILLUSTRATIONS[settings.show](word, settings) : ofTheEmptyWord();
  const { lastStep } = illustration;
  const cut = `This picture has room for ${ROOM} symbols, so it is about the first ${ROOM} of your ${formatCount(symbols.length)}.`;
  return {
    steps: range(Math.min(Number(settings.step ?? 0), lastStep), lastStep + 1),
    notice: symbols.length > ROOM ? cut : undefined,
    question: (step) => (step <= lastStep ? illustration.question?.(step) : undefined),
    figure({ step: wanted, question }) {
      const step = Math.min(wanted, lastStep);
      const { scene, caption } = illustration.at(step);
      return { scene: question?.scene ?? scene, caption, step, lastStep };
    },
  };
}

export function viewSubject(core: Core, settings: PictureSettings): Subject {
  const { show: view, word, mode, focus, ask } = settings;
  const { state } = readState({ word, view, mode });
  const analysed = new AnalysedWord(core, state);
  const definition = VIEWS[state.view];
  const figure = (request: FigureRequest, own: Attributes): Figure => {
    const controls = request.question ? "none" : "player";
    return { attributes: { word, view, mode, layers: request.layers, controls, ...own } };
  };
  const question = (at: number) => ask && viewQuestion(ask, { core, analysed, state }, at);

  if (!definition.hasSteps) {
    const position = Number(settings.select ?? longestBorderAt(analysed.analysis("inverse")) + 1);
    return {
      steps: [0],
      question: () => question(position - 1),
      figure: (request) => figure(request, { select: String(request.select ?? position) }),
    };
  }
  const run = definition.run(analysed, state.mode);
  const found = focus && stepsAbout(run, focus);
  const [first, last] = settings.range?.split("-").map(Number) ?? found ?? [0, run.last];
  const isMissing = focus && !found;
  return {
    steps: isMissing ? [0] : stopsIn(run, [Number(settings.step ?? first), last], focus),
    notice: isMissing ? noSuchSteps(focus) : undefined,
    question: (step) => (isMissing ? undefined : question(step)),
    figure: (request) =>
      figure(request, {
        step: String(Math.min(request.step, last)),
        // Predict draws a factor that is yet to be found without giving it away.
        predict: request.question?.shownAt === undefined ? undefined : "",
        // A question may be put one step before its range.
        range: request.question ? undefined : `${first}-${last}`,
      }),
  };
}

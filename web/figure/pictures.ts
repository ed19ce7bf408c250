import { plainText } from "../model/prose.js";
import { svgFile } from "../paint/svg-file.js";
import { beamerFrames, pictureRoom } from "../paint/tex/beamer.js";
import { pageRoom, tikzFile } from "../paint/tex/tikz-file.js";
import { captionOf, isPlayable, type Snapshot } from "../views/show.js";
import { hasSteps, VIEW_NAMES } from "../views/table.js";
import { excerpt } from "../word/glyphs.js";
import { formatCount, InputError, invalidOption } from "../word/input-error.js";
import { drawingsOf, figureLines, stacked, withoutEmptyLanes } from "./drawings.js";
import { flattenedTogether } from "./flatten.js";
import { forPrint } from "./print.js";
import type { Request } from "./request.js";
import { slideDrawings } from "./slides.js";
import { texSource } from "./tex-source.js";

/** pdflatex sets a few slides a second. */
const OVERLAY_LIMIT = 300;

export function svgFigure({ state, snapshot, isOneLine }: Request): string {
  const { word } = snapshot.notation;
  const spelled = excerpt(word, 0, word.symbols.length, 40) || "the empty word";
  const { headline, sentence } = stillCaption(snapshot);
  const lines = figureLines(snapshot.notation, { isOneLine });
  return svgFile(
    drawingsOf([stacked(snapshot, lines)], lines, state)[0],
    `The ${state.view} view of ${spelled}`,
    `${plainText(headline)}. ${plainText(sentence)}`.trim(),
  );
}

export function tikzFigure({ state, snapshot, isOneLine }: Request): string {
  const drawings = figureLines(snapshot.notation, { isOneLine, isTight: true }).map((line) => {
    const marks = stacked(snapshot, [line]);
    return drawingsOf([line.isWrapped ? withoutEmptyLanes(marks) : marks], [line], state)[0];
  });
  const lines = flattenedTogether(drawings, pageRoom(drawings.length)).map(forPrint);
  return texSource(state, "Needs \\usepackage{tikz}.", tikzFile(lines));
}

export function beamerFigure(request: Request): string {
  const moments = momentsOf(request);
  const room = pictureRoom(moments.map(stillCaption));
  const slides = slideDrawings(moments, request, room).map(({ snapshot, drawing }) => ({
    drawing: forPrint(drawing),
    ...stillCaption(snapshot),
  }));
  return texSource(request.state, "Needs beamer and \\usepackage{tikz}.", beamerFrames(slides));
}

function momentsOf({ state, snapshot, snapshotAt }: Request): Snapshot[] {
  if (!isPlayable(snapshot)) {
    if (state.range === "") return [snapshot];
    throw invalidOption(
      `The ${state.view} view has no steps for "range" to cover; use the view ${VIEW_NAMES.filter(hasSteps).join(" or ")}.`,
    );
  }
  const { first, last } = snapshot.playhead;
  const length = last - first + 1;
  if (length > OVERLAY_LIMIT) {
    throw new InputError(
      `Steps ${first} to ${last} make ${formatCount(length)} overlays; the limit for Beamer is ${OVERLAY_LIMIT}. Choose a shorter range.`,
      { code: "too-long" },
    );
  }
  return Array.from({ length }, (_, k) => snapshotAt(first + k));
}

/** Leaves out the sentences that ask the reader to point or to type. */
function stillCaption(snapshot: Snapshot): ReturnType<typeof captionOf> {
  const caption = captionOf(snapshot);
  const isEmpty = snapshot.notation.word.symbols.length === 0;
  return caption.isPrompt || isEmpty ? { ...caption, sentence: [] } : caption;
}

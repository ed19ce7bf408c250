// Beamer frames with an overlay for each slide: a title, the picture, and a sentence under it.
import { type Caption, type Prose, plainText } from "../../model/prose.js";
import type { Drawing } from "../drawing.js";
import { overlays } from "./overlays.js";
import { tex } from "./text.js";
import { colour, colourDefinitions, fitWidth, tikzCommands, tikzPicture, UNIT } from "./tikz.js";

export interface Slide extends Caption {
  /** All drawings have the same bounds, so that nothing jumps. */
  readonly drawing: Drawing;
}

/** In points, between title bar and footline; and the letters in a line. For 16:9 and for 4:3. */
const FRAMES = [
  { height: 202, letters: 108 },
  { height: 219, letters: 84 },
];
const LEADING = 9.5;
/** The sentence's last line leaves this free for the navigation symbols. */
const NAVIGATION = { width: "40mm", letters: 30 };

/** The height that the longest sentence leaves for a picture, in its units. */
export function pictureRoom(captions: readonly Caption[]): number {
  const length =
    NAVIGATION.letters + Math.max(...captions.map(({ sentence }) => plainText(sentence).length));
  const rooms = FRAMES.map(({ height, letters }) => height - LEADING * Math.ceil(length / letters));
  return Math.floor(Math.min(...rooms) / UNIT);
}

/** 122 mm fit a 4:3 slide only by reaching into its margins. */
const WIDTH = "\\dimexpr\\linewidth+14mm\\relax";
const INDEX_SIZE = 7;

/** Beamer holds many copies of a frame and reads it anew for each overlay, so TeX runs out of memory. */
const OVERLAYS_A_FRAME = 25;

export function beamerFrames(slides: readonly Slide[]): string[] {
  return Array.from({ length: Math.ceil(slides.length / OVERLAYS_A_FRAME) }, (_, k) =>
    frame(slides.slice(k * OVERLAYS_A_FRAME, (k + 1) * OVERLAYS_A_FRAME)),
  ).flat();
}

function frame(slides: readonly Slide[]): string[] {
  const { drawing } = slides[0];
  // The title's background is the theme's, and the sentence's too, so they may not suit our colours.
  const isTinted = drawing.theme === "light";
  return [
    "\\begin{frame}[t]",
    ...slides.map(({ headline }, k) => `\\frametitle<${k + 1}>{${prose(headline, false)}}`),
    ...colourDefinitions(drawing.theme),
    `\\centerline{${fitWidth(WIDTH)}{%`,
    ...tikzPicture(drawing, overlays(slides.map((slide) => tikzCommands(slide.drawing)))),
    "}}",
    `\\smallskip\\scriptsize\\raggedright\\parfillskip=${NAVIGATION.width} plus 1fil\\relax`,
    ...slides.map(
      ({ sentence }, k) => `\\only<${k + 1}>{${prose(sentence, isTinted, INDEX_SIZE)}}%`,
    ),
    "\\par",
    "\\end{frame}",
  ];
}

function prose(spans: Prose, isTinted: boolean, indexSize?: number): string {
  return spans
    .map(({ text, meaning, isSymbols }) => {
      const set = isSymbols ? `\\texttt{${tex(text, true)}}` : tex(text, false, indexSize);
      return meaning && isTinted ? `\\textcolor{${colour(meaning)}}{${set}}` : set;
    })
    .join("");
}

// Beamer frames with an overlay for each slide: a title, the picture, and a sentence under it.
import type { Caption, Prose } from "../../model/prose.js";
import type { Drawing } from "../drawing.js";
import { overlays } from "./overlays.js";
import { tex } from "./text.js";
import { colour, colourDefinitions, FIT_WIDTH, tikzCommands, tikzPicture } from "./tikz.js";

export interface Slide extends Caption {
  /** All drawings have the same bounds, so that nothing jumps. */
  readonly drawing: Drawing;
}

/** Leaves room for a theme's title bar and four lines of text. */
const ROOM = "0.64\\textheight";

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
    `\\centerline{${FIT_WIDTH}{\\resizebox{!}{${ROOM}}{%`,
    ...tikzPicture(drawing, overlays(slides.map((slide) => tikzCommands(slide.drawing)))),
    "}}}",
    "\\smallskip\\footnotesize\\raggedright",
    ...slides.map(({ sentence }, k) => `\\only<${k + 1}>{${prose(sentence, isTinted)}}%`),
    "\\par",
    "\\end{frame}",
  ];
}

function prose(spans: Prose, isTinted: boolean): string {
  return spans
    .map(({ text, meaning, isSymbols }) => {
      const set = isSymbols ? `\\texttt{${tex(text, true)}}` : tex(text);
      return meaning && isTinted ? `\\textcolor{${colour(meaning)}}{${set}}` : set;
    })
    .join("");
}

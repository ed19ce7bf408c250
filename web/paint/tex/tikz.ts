// Shapes as TikZ commands, one a line, in the scene's own units. Text takes the document's fonts.
import type { Box, Label, Path, Point, Shape, Tone } from "../../scene/shapes.js";
import type { Drawing } from "../drawing.js";
import { PALETTES, type Theme } from "../palette.js";
import { round } from "../svg-node.js";
import { tex } from "./text.js";

/** Points a unit. With it the widest figure takes 122 mm, and its least text 7 pt. */
export const UNIT = 0.705;
/** Every font has this size, so labels are set in it and then scaled. */
const FONT_SIZE = 10;
const INDEX_SIZE = 8;

/** Shrinks a box that is wider than `room`, and never enlarges. */
export const fitWidth = (room: string): string =>
  `\\resizebox{\\ifdim\\width>${room}${room}\\else\\width\\fi}{!}`;

/** A colour that the preamble already defines is left as it is. */
export function colourDefinitions(theme: Theme): string[] {
  return Object.entries(PALETTES[theme]).map(
    ([tone, hex]) =>
      `\\providecolor{${colour(tone as Tone)}}{HTML}{${hex.slice(1).toUpperCase()}}%`,
  );
}

export function colour(tone: Tone): string {
  return `lyndon${tone[0].toUpperCase()}${tone.slice(1)}`;
}

export function tikzPicture(
  { bounds, theme }: Pick<Drawing, "bounds" | "theme">,
  commands: readonly string[],
): string[] {
  const frame = `${point([bounds.left, bounds.top])} rectangle ${point([bounds.right, bounds.bottom])}`;
  const font = `\\normalfont\\fontsize{${FONT_SIZE}}{12}\\selectfont`;
  return [
    `\\begin{tikzpicture}[x=${UNIT}pt,y=-${UNIT}pt,line cap=round,line join=round,`,
    `  every node/.style={inner sep=0pt,outer sep=0pt,anchor=base,font=${font}}]`,
    `\\useasboundingbox ${frame};`,
    ...(theme === "dark" ? [`\\path[fill=${colour("paper")}] ${frame};`] : []),
    ...commands,
    "\\end{tikzpicture}%",
  ];
}

export function tikzCommands({ marks }: Pick<Drawing, "marks">): string[] {
  return marks.flatMap(({ shapes }) => shapes.map(command));
}

function command(shape: Shape): string {
  if (shape.kind === "label") return label(shape);
  if (shape.kind === "box") {
    const { x, y, width, height, radius } = shape;
    const corners = `rounded corners=${length(Math.min(radius, width / 2, height / 2))}`;
    return `\\path[${paint(shape)},${corners}] ${point([x, y])} rectangle ${point([x + width, y + height])};`;
  }
  const pieces = shape.segments.map((points) =>
    points.length === 1
      ? `-- ${point(points[0])}`
      : `.. controls ${point(points[0])} and ${point(points[1])} .. ${point(points[2])}`,
  );
  return `\\path[${paint(shape)}] ${point(shape.start)} ${pieces.join(" ")};`;
}

function label({ x, y, text, size, tone, anchor, bold, mono }: Label): string {
  const options = [
    `text=${colour(tone)}`,
    `scale=${Math.ceil((1000 * size * UNIT) / FONT_SIZE) / 1000}`,
    anchor && `anchor=base ${anchor === "start" ? "west" : "east"}`,
  ];
  const face = mono ? "\\ttfamily " : bold ? "\\bfseries " : "";
  return `\\node[${options.filter(Boolean)}] at ${point([x, y + size * 0.33])} {${face}${tex(text, mono, INDEX_SIZE)}};`;
}

function paint({ kind, fill, stroke }: Box | Path): string {
  const dashes = stroke?.dash?.map((size, k) => `${k % 2 ? "off" : "on"} ${length(size)}`);
  return [
    fill && `fill=${colour(fill.tone)}`,
    fill?.opacity && `fill opacity=${fill.opacity}`,
    stroke && `draw=${colour(stroke.tone)},line width=${length(stroke.width ?? 1)}`,
    stroke?.opacity && stroke.opacity < 1 && `draw opacity=${stroke.opacity}`,
    dashes && `dash pattern=${dashes.join(" ")}`,
    dashes && kind === "box" && "line cap=butt",
  ]
    .filter(Boolean)
    .join();
}

function point([x, y]: Point): string {
  return `(${round(x)},${round(y)})`;
}

function length(units: number): string {
  return `${round(units * UNIT)}pt`;
}

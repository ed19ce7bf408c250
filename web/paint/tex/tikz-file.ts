// A picture for \input. TeX decides how its lines stand, since only TeX knows where it is put.
import type { Drawing } from "../drawing.js";
import { colourDefinitions, fitWidth, tikzCommands, tikzPicture, UNIT } from "./tikz.js";

/** In points. With a caption, this fits the text of an LNCS page and of the standard classes. */
const PAGE = 490;
const CAPTION = 48;
const BETWEEN_LINES = 8;

/** The height that a page has for so many lines together, in their units. */
export function pageRoom(lineCount: number): number {
  return Math.floor((PAGE - BETWEEN_LINES * (lineCount - 1)) / UNIT);
}

const TALLEST = `\\dimexpr\\textheight-${CAPTION}pt\\relax`;
const WARNING = [
  "A figure was shrunk to fit the page.",
  "Input it outside any float or box, where it can break,",
  "or export it with fewer layers",
].join("\\MessageBreak ");

/** Both macros take a line from box 2. Box 0 gathers the lines that must stay together. */
const PLACING = [
  "% Between paragraphs, a page can end after any line. Elsewhere the lines make one box.",
  "\\ifnum\\ifvmode\\ifinner0\\else1\\fi\\else0\\fi=1",
  `  \\def\\lyndonLine{\\noindent\\box2\\par\\vskip${BETWEEN_LINES}pt\\relax}%`,
  "  \\def\\lyndonLastLine{\\noindent\\box2\\relax}%",
  "\\else",
  "  \\setbox0=\\vbox{}%",
  `  \\def\\lyndonLine{\\setbox0=\\vbox{\\unvbox0\\box2\\kern${BETWEEN_LINES}pt}}%`,
  "  \\def\\lyndonLastLine{\\setbox0=\\vbox{\\unvbox0\\box2}\\noindent",
  `    \\ifdim\\ht0>${TALLEST}`,
  `      \\PackageWarning{inverse-lyndon}{${WARNING}}%`,
  `      \\resizebox{!}{${TALLEST}}{\\box0}%`,
  "    \\else\\box0\\relax\\fi}%",
  "\\fi",
];

export function tikzFile(lines: readonly Drawing[]): string[] {
  // All are of one width, so that they shrink alike and their columns line up.
  const left = Math.min(...lines.map(({ bounds }) => bounds.left));
  const right = Math.max(...lines.map(({ bounds }) => bounds.right));
  const fitted = (line: Drawing, before: string, after: string): string[] => [
    `${before}${fitWidth("\\linewidth")}{%`,
    ...tikzPicture({ ...line, bounds: { ...line.bounds, left, right } }, tikzCommands(line)),
    `}${after}`,
  ];
  const placed = (line: Drawing, k: number): string[] =>
    fitted(line, "\\sbox2{", k < lines.length - 1 ? "}\\lyndonLine" : "}\\lyndonLastLine");
  return [
    "\\begingroup",
    ...colourDefinitions(lines[0].theme),
    ...(lines.length === 1
      ? fitted(lines[0], "\\noindent", "%")
      : [...PLACING, ...lines.flatMap(placed)]),
    "\\endgroup",
  ];
}

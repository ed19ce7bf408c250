import type { Quiz } from "../../model/question.js";
import type { Grid } from "../grid.js";
import type { Mark, Tone } from "../shapes.js";
import { cellFrame, pointer } from "./cells.js";

/** The cell that the reader points at; once they have answered, their cell and the right one. */
export function quizMarks(grid: Grid, y: number, quiz: Quiz | undefined): Mark[] {
  if (!quiz || quiz.question.about === "call") return [];
  const { cursor, guess, question } = quiz;
  const frame = (key: string, i: number, tone: Tone): Mark[] => {
    const shapes = [{ ...cellFrame(grid, i, y), stroke: { tone, width: 3.5 } }];
    return grid.shows(i) ? [{ key, hooks: { quiz: key, at: grid.notation.at(i) }, shapes }] : [];
  };
  const tone = question.about === "arc" ? "prev" : "factor";
  if (typeof guess !== "number") return cursor === undefined ? [] : frame("cursor", cursor, tone);
  const wrong =
    guess === question.answer
      ? []
      : [...frame("wrong", guess, "scan"), ...pointer(grid, guess, y, "✗", "scan")];
  return [
    ...wrong,
    ...frame("right", question.answer, tone),
    ...pointer(grid, question.answer, y, "✓", tone),
  ];
}

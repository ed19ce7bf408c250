// Questions about the selected position of Structure or Compare.
import { type Prose, say, tint } from "../../../../model/prose.js";
import {
  borderQuestion,
  edgeQuestion,
  lengthQuestion,
  numberChoices,
  sharedQuestion,
} from "../../../illustrations/question.js";
import { spell } from "../../../illustrations/spelling.js";
import type { Asker } from "./asker.js";

export const next: Asker = ({ n, analysis }, i) => ({
  ...edgeQuestion(n, analysis, "next", i),
  prompt: say`Where is the next ${n.terms.greater} suffix of ${n.at(i)}, so that its ${tint("next", "arc")} lands there?`,
});

export const length: Asker = ({ n, analysis }, i) => {
  const question = lengthQuestion(n, analysis, i);
  const gap = tint("next", analysis.next[i] - i);
  return {
    ...question,
    prompt: say`The lower arc from ${n.at(i)} spans ${gap}. ${question.prompt}`,
  };
};

export const border: Asker = ({ core, analysed, n, analysis }, i) => {
  const end = i + analysis.lambda[i];
  const lengths = [...core.borders(analysed.word.ranks.subarray(i - 1, end - 1))];
  return borderQuestion(n, [i, end], lengths);
};

export const shared: Asker = ({ n, analysis }, i) =>
  sharedQuestion(n, i, analysis.next[i], analysis.nlce[i]);

/** The whole formula, for the reader to apply. */
export const sum: Asker = ({ n, analysis: { next, nlce, lambda } }, i) => {
  const [h, gap] = [next[i], next[i] - i];
  const faultOf = (guess: number): Prose => {
    if (guess < gap)
      return say`The arc alone spans ${tint("next", gap)}, and the factor is never shorter.`;
    if (guess === gap)
      return say`That is only the root. The suffix at ${n.at(h)} starts as the one at ${n.at(i)} does.`;
    return guess < lambda[i]
      ? say`The two suffixes share more than ${spell(n, h, i + guess, "border")}.`
      : say`The two suffixes differ sooner: ${n.entry(i + nlce[i])}, but ${n.entry(h + nlce[i])}.`;
  };
  return {
    prompt: say`Take the arc, and add one LCE. What is λ⁻¹[${n.at(i)}]?`,
    choices: numberChoices(lambda[i], [1, n.size - 1 - i], faultOf, (guess) => n.at(i + guess - 1)),
  };
};

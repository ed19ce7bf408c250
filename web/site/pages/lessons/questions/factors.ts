// Questions about a factorization. Most are put on the step before the one that answers them.
import { factorStepAt, Kind } from "../../../../engine/steps.js";
import { type Prose, say, tint } from "../../../../model/prose.js";
import { kindAt, seek } from "../../../../model/run.js";
import { columnChoices, lengthQuestion, sharedQuestion } from "../../../illustrations/question.js";
import { spell } from "../../../illustrations/spelling.js";
import type { AskedWord, Asker } from "./asker.js";

function stepOf({ analysed, n }: AskedWord, index: number) {
  return factorStepAt(analysed.factorRun(n.mode).tape, index);
}

export const reach: Asker = (word, index) => {
  const { n } = word;
  const step = stepOf(word, index);
  if (step.kind !== "reach") return undefined;
  const { i, R } = step;
  const faultOf = (guess: number): Prose =>
    say`From ${n.at(i)} to ${n.at(guess)} is a length of ${guess - i + 1}, but λ⁻¹[${n.at(i)}] = ${R - i + 1}.`;
  return {
    prompt: say`On to i = ${n.at(i)}. Where does the longest inverse Lyndon factor from ${n.at(i)} end?`,
    choices: columnChoices(n, R, [i, n.size - 1], faultOf),
    shownAt: index - 1,
  };
};

/** Where the longest inverse Lyndon word that ends at `j` starts. */
function startChoices({ n, analysis }: AskedWord, start: number, j: number) {
  return columnChoices(n, start, [0, j], (guess) => {
    const end = guess + analysis.lambda[guess + 1] - 1;
    return end < j
      ? say`The interval from ${n.at(guess)} ends at ${n.at(end)}, so it does not cover ${n.at(j)}.`
      : say`The interval from ${n.at(guess)} covers ${n.at(j)}, but so does one that starts further left.`;
  });
}

/** Asked when the pointer first has to move. */
export const leftmost: Asker = (word, index) => {
  const step = stepOf(word, index);
  if (step.kind !== "skip" || stepOf(word, index - 1).kind === "skip") return undefined;
  const run = word.analysed.factorRun("inverse");
  const answeredAt = seek(index, run.last, (at) => kindAt(run, at) === Kind.leftmost);
  const { p } = stepOf(word, answeredAt) as typeof step;
  return {
    prompt: say`Where does the leftmost interval that covers j = ${word.n.at(step.j)} start?`,
    choices: startChoices(word, p, step.j),
    answeredAt,
  };
};

export const factor: Asker = (word, index) => {
  const { n, analysis } = word;
  const step = stepOf(word, index);
  if (step.kind !== "factor") return undefined;
  const shownAt = index - 1;
  if (n.mode === "standard") {
    const prompt = say`A ${tint("factor", "factor")} of CFL starts at ${n.at(step.first)}. How long is it?`;
    return { ...lengthQuestion(n, analysis, step.first), prompt, shownAt };
  }
  return {
    prompt: say`The ${tint("factor", "factor")} to peel off next ends at ${n.at(step.last)}. Where does it start?`,
    choices: startChoices(word, step.first, step.last),
    shownAt,
  };
};

/** Only about the first cut, before the seams are drawn. */
export const seam: Asker = (word, index) => {
  const { n } = word;
  const step = stepOf(word, index);
  if (step.kind !== "seam" || step.cut > 1 || n.mode === "standard") return undefined;
  const [first, middle, end] = word.analysed.cuts("inverse").subarray(step.cut - 1);
  const [u, v] = [spell(n, first, middle, "factor"), spell(n, middle, end, "factor")];
  return {
    ...sharedQuestion(n, first, middle, step.shared),
    prompt: say`For ${u} ≪ ${v}, the two must differ at a letter. How many do they share before it?`,
    // The finished run shows the factors, and marks none of them.
    shownAt: word.analysed.factorRun("inverse").last,
  };
};

// Questions about the selected run of the Runs view.
import { type Prose, say, tint } from "../../../../model/prose.js";
import { runAt, runLength } from "../../../../model/word-runs.js";
import { numberChoices } from "../../../illustrations/question.js";
import { letter } from "../../../illustrations/spelling.js";
import type { Asker } from "./asker.js";

export const leftward: Asker = ({ analysed, n }, i) => {
  const run = runAt(analysed.runs(), i);
  if (!run) return undefined;
  const { start, period, root } = run;
  const faultOf = (guess: number): Prose => {
    const next = root - guess - 1;
    return next >= start
      ? say`It goes further: both ${n.at(next)} and ${n.at(next + period)} hold ${letter(n, next)}.`
      : say`It breaks sooner: ${n.entry(start - 1)}, but ${n.entry(start - 1 + period)}.`;
  };
  return {
    prompt: say`For how many symbols does the ${tint("next", `period ${period}`)} go on to the left of ${n.at(root)}?`,
    choices: numberChoices(root - start, [0, root], faultOf, (guess) => n.at(root - guess)),
  };
};

export const copies: Asker = ({ analysed, n }, i) => {
  const run = runAt(analysed.runs(), i);
  if (!run) return undefined;
  const { start, end, period } = run;
  const answer = Math.floor(runLength(run) / period);
  const stretch = say`The period holds from ${n.at(start)} to ${n.at(end - 1)}`;
  const faultOf = (guess: number): Prose =>
    guess < answer
      ? say`${stretch}, which has room for more.`
      : say`${stretch}, which is fewer than ${guess} × ${period} symbols.`;
  return {
    prompt: say`The ${tint("next", "arc")} spans one period. How many whole periods does its run hold?`,
    choices: numberChoices(answer, [1, Math.floor((n.size - 2) / period)], faultOf),
    reason: say`${stretch}: ${runLength(run)} symbols, so ${answer} whole periods.`,
  };
};

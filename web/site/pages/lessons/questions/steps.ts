// Questions about a run of LCE-NGS. The answers are read ahead from the recorded run.
import { Kind, lastStep, type Query, stepAt } from "../../../../engine/steps.js";
import { lceMomentAt, type Outcome } from "../../../../model/lce-moment.js";
import { type Prose, say, tint } from "../../../../model/prose.js";
import { OUTCOMES, questionAt } from "../../../../model/question.js";
import { kindAt, seek } from "../../../../model/run.js";
import { formatCount, plural } from "../../../../word/input-error.js";
import { TRACE_LIMIT } from "../../../../word/limits.js";
import { walkQuestion } from "../../../illustrations/nearest.js";
import { choice, columnChoices, numberChoices } from "../../../illustrations/question.js";
import type { AskedWord, Asker } from "./asker.js";

function momentAt({ analysed, n }: AskedWord, index: number) {
  const run = analysed.lceRun(n.mode);
  return { run, ...lceMomentAt(run.tape, n.size, index) };
}

export const walk: Asker = (word, index) => {
  const { step, call } = momentAt(word, index);
  if (step.kind !== "call" || !call?.opensRound) return undefined;
  return walkQuestion(word.n, word.analysis, step.r);
};

export const frontier: Asker = (word, index) => {
  const { n } = word;
  const { run, step } = momentAt(word, index);
  if (step.kind !== "call") return undefined;
  const answeredAt = seek(index, run.last, (at) => kindAt(run, at) === Kind.scanned);
  const { l, r, m } = stepAt(run.tape, answeredAt) as Query;
  const faultOf = (guess: number): Prose =>
    guess < r + m
      ? say`${n.entry(guess)} still matches ${n.entry(guess - r + l)}, so the scan goes on.`
      : say`The scan stops sooner, where ${n.entry(r + m)} differs from ${n.entry(l + m)}.`;
  return {
    prompt: say`This scan reads from ${n.at(l)} and from ${n.at(r)}. Where does its right side meet the mismatch?`,
    choices: columnChoices(n, r + m, [r, n.size - 1], faultOf),
    answeredAt,
  };
};

/** First where the mirror is, and then what its LCE proves. */
export const mirror: Asker = (word, index) => {
  const { n } = word;
  const { run, step, window } = momentAt(word, index);
  if (!window || !("r" in step)) return undefined;
  const { d, rhs } = window;
  const { r } = step;
  if (step.kind === "call" && stepAt(run.tape, index + 1).kind === "lookup") {
    const faultOf = (guess: number): Prose =>
      say`${n.at(guess)} is ${plural(r - guess, "place")} left of r, but the copy is d = ${d} to the left.`;
    return {
      prompt: say`r = ${n.at(r)} lies in the ${tint("window", "window")}. Which position of the copy mirrors it?`,
      choices: columnChoices(n, r - d, [1, r - 1], faultOf),
      answeredAt: index + 1,
    };
  }
  if (step.kind !== "lookup") return undefined;
  const { m: proved } = stepAt(run.tape, index + 1) as Query;
  const faultOf = (guess: number): Prose => {
    if (guess < proved)
      return say`More is certain: the mirror matches for ${plural(proved, "symbol")} inside the copy.`;
    return r + guess > rhs
      ? say`That goes past ${tint("window", `rhs = ${n.at(rhs)}`)}, and beyond it the copy says nothing.`
      : say`The mirror’s mismatch is inside the copy, so our pair has it too.`;
  };
  return {
    prompt: say`The mirror pair shares ${tint("reuse", plural(step.stored, "symbol"))}. How many matches does that prove for ours?`,
    choices: numberChoices(proved, [0, step.stored + 2], faultOf),
    answeredAt: index + 1,
  };
};

export const outcome: Asker = (word, index) => {
  const { n } = word;
  const { run, window } = momentAt(word, index);
  const asked = questionAt(run, index, n.size);
  if (asked?.about !== "call") return undefined;
  const { query, answer, decidedAt } = asked;
  const { l, r, m } = query;
  const lookUp = stepAt(run.tape, index + 1);
  const rhs = tint("window", `rhs = ${n.at(window?.rhs ?? 0)}`);
  const faultOf = (guess: Outcome): Prose => {
    if (lookUp.kind !== "lookup")
      return say`r + m = ${n.at(r + m)} is not left of ${rhs}, so there is no mirror to look at.`;
    if (guess === "scan")
      return say`r + m = ${n.at(r + m)} is left of ${rhs}, so the mirror can help.`;
    return say`The mirror shares ${lookUp.stored}, and ${n.at(r)} + ${lookUp.stored} ${answer === "reuse" ? "stays left of" : "reaches"} ${rhs}.`;
  };
  return {
    prompt: say`Will Smart-Lce(${n.at(l)}, ${n.at(r)}, ${m}) scan afresh, reuse or resume?`,
    choices: (Object.keys(OUTCOMES) as Outcome[]).map((guess) =>
      choice(OUTCOMES[guess], guess === answer, faultOf(guess)),
    ),
    answeredAt: decidedAt,
  };
};

/** By what factor do the comparisons grow when the word is written twice? */
function growth(isPlain: boolean): Asker {
  return ({ core, analysed, n }) => {
    const once = analysed.word.ranks;
    if (2 * once.length > TRACE_LIMIT) return undefined;
    const [before, after] = [once, Uint32Array.of(...once, ...once)].map((ranks) => {
      const tape = core.traceLce(ranks, n.mode === "inverse");
      const { plainComparisons, counters } = lceMomentAt(tape, ranks.length + 2, lastStep(tape));
      return isPlain ? plainComparisons : counters.comparisons;
    });
    const answer = Math.round(after / before);
    const cause = isPlain
      ? "There are about twice as many scans, and in a repetition each also runs further."
      : "There are about twice as many columns and calls, but still at most one match in each column.";
    const reason = say`On the word written twice, the count goes from ${formatCount(before)} to ${formatCount(after)}.`;
    return {
      prompt: say`${isPlain ? "Plain scans make" : "Smart-Lce makes"} ${plural(before, "comparison")} here. About how many times as many on the word written twice?`,
      choices: numberChoices(answer, [1, Math.max(5, answer + 1)], () => say`${cause} ${reason}`),
      reason,
    };
  };
}

export const plainGrowth = growth(true);
export const smartGrowth = growth(false);

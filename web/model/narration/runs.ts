import { plural } from "../../word/input-error.js";
import { TERMS } from "../notation.js";
import { type Caption, joined, type Prose, say, tint } from "../prose.js";
import type { RunsSnapshot } from "../snapshot.js";
import { type Repetition, runLength } from "../word-runs.js";

const DEFINITION =
  "A run holds its period at least twice, and cannot be made longer with that period.";

export function runsCaption(snapshot: RunsSnapshot): Caption {
  const { notation: n, layers, runs, run, selected } = snapshot;
  if (!runs.longest)
    return { headline: say`No runs`, sentence: say`No part of this word occurs twice in a row.` };
  if (!run) {
    const { start, end, period } = runs.longest;
    const fact =
      selected === undefined
        ? layers.has("runs") &&
          say`The longest is ${n.factor(start, end, "factor")}, at ${n.at(start)}, with period ${period}.`
        : say`None passes through position ${n.at(selected)}.`;
    const sentence = joined([say`${DEFINITION}`, fact]);
    return { headline: say`${plural(runs.all.length, "run")}`, sentence };
  }

  const { start, end, period, root } = run;
  const opening = say`${n.factor(start, end, "factor")}, from ${n.at(start)} to ${n.at(end - 1)}, repeats ${n.factor(start, start + period)}`;
  const [left, right] = [root - start, end - root - period];
  const isWhole = layers.has("next-arcs") && layers.has("border") && layers.has("extension");
  const sum = say`${tint("prev", left)} + ${tint("next", period)} + ${tint("border", right)} = `;
  return {
    headline: say`A run of ${isWhole ? sum : ""}${runLength(run)} symbols, period ${period}`,
    sentence: joined([
      say`${opening}${end === n.size - 1 ? " to the word’s end" : say` until ${n.entry(end)} breaks the period`}.`,
      ...finding(snapshot, run),
      isWhole && say`As ${left} + ${right} ≥ ${period}, a second period fits: that makes it a run.`,
    ]),
  };
}

/** A sentence for each drawn part of how the run was found. */
function finding({ notation: n, layers }: RunsSnapshot, run: Repetition): (Prose | false)[] {
  const { start, end, period, root, mode } = run;
  const { next } = TERMS[mode];
  // A Lyndon word has no border, but the match beyond its end is there all the same.
  const match =
    mode === "inverse"
      ? say`${tint("border", "border")} at ${n.at(root)}`
      : say`match ${tint("border", `nlce[${n.at(root)}]`)}`;
  const [left, right] = [root - start, end - root - period];
  return [
    layers.has("next-arcs") &&
      say`The ${tint("next", `${next} arc`)} from ${n.at(root)} to ${n.at(root + period)} spans one period.`,
    layers.has("border") &&
      say`The ${match} carries it ${tint("border", plural(right, "symbol"))} to the right.`,
    layers.has("extension") &&
      (left > 0
        ? say`It ${tint("prev", `extends ${plural(left, "symbol")}`)} to the left.`
        : say`It does not extend to the left.`),
  ];
}

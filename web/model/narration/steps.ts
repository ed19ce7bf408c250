import type { Query, Step } from "../../engine/steps.js";
import { plural } from "../../word/input-error.js";
import type { Call, LceMoment, Outcome } from "../lce-moment.js";
import type { Notation } from "../notation.js";
import { type Caption, type Meaning, type Prose, say, tint } from "../prose.js";
import { OUTCOMES } from "../question.js";
import type { StepsSnapshot } from "../snapshot.js";
import { formula } from "./structure.js";

/** A resumed scan takes the window's colour: it starts where the window ends. */
export const OUTCOME_MEANING: Record<Outcome, Meaning> = {
  scan: "scan",
  reuse: "reuse",
  resume: "window",
};

export function stepsCaption({ notation: n, moment, analysis }: StepsSnapshot): Caption {
  const { step, call } = moment;
  const { greater, loses, wins, lambda } = n.terms;
  switch (step.kind) {
    case "start":
      return {
        headline: say`Start`,
        sentence: say`Only the sentinels’ entries are known; r will move from left to right, and each round compares the suffix at r with those that still wait for a ${greater} one.`,
      };
    case "next": {
      const { l, r, m } = step;
      const use = n.mode === "inverse" ? `, which will be the border at ${n.at(l)}` : "";
      return {
        headline: [tint("next", `next[${n.at(l)}] = ${n.at(r)}`)],
        sentence: say`${difference(n, step, loses)}, so ${n.at(r)} starts the first ${greater} suffix after ${n.at(l)}; the edge keeps its LCE, ${tint("border", `nlce[${n.at(l)}] = ${m}`)}${use}.`,
      };
    }
    case "prev":
      return {
        headline: [tint("prev", `prev[${n.at(step.r)}] = ${n.at(step.l)}`)],
        sentence: say`${difference(n, step, wins)}, so the suffix at ${n.at(step.l)} is ${greater} and the round ends: ${n.at(step.r)} joins the open chain, with ${tint("prev", `plce[${n.at(step.r)}] = ${step.m}`)}.`,
      };
    case "descend":
      return {
        headline: say`Acceleration lemma, case ${step.lemmaCase}`,
        sentence: descend(n, moment, step),
      };
    case "lambda": {
      const why =
        n.mode === "inverse"
          ? say`${tint("next", "next − i")} plus the border, and the border is the ${tint("border", "nlce")} already stored`
          : say`${tint("next", "next − i")}, since a Lyndon word has no border to add`;
      const end = step.i === n.size - 1 ? "; the array is complete" : "";
      return {
        headline: formula(n, analysis, step.i),
        sentence: say`No symbol is read any more: ${lambda} at ${n.at(step.i)} is ${why}${end}.`,
      };
    }
    default: {
      const { outcome } = call as Call;
      const name = `Smart-Lce(${n.at(step.l)}, ${n.at(step.r)}, ${step.m})`;
      const undecided = step.kind === "lookup" ? tint("window", "Look-up") : { text: name };
      return {
        headline: [outcome ? tint(OUTCOME_MEANING[outcome], OUTCOMES[outcome]) : undecided],
        sentence: smartLce(n, moment, step),
      };
    }
  }
}

export function difference(n: Notation, { l, r, m }: Query, sign: string): Prose {
  const where = m === 0 ? "At once" : `After ${plural(m, "shared symbol")}`;
  return say`${where}, ${n.entry(l + m)} ${sign} ${n.entry(r + m)}`;
}

function descend(
  n: Notation,
  { arrays }: LceMoment,
  { l, r, m, k, lemmaCase }: Step & { kind: "descend" },
): Prose {
  const [left, right] = [tint("prev", arrays.plce[k]), tint("border", arrays.nlce[k])];
  const lce = `lce(${n.at(l)}, ${n.at(r)})`;
  const opening = say`Down the chain, k = ${n.at(k)} shares ${left} with ℓ = ${n.at(l)} and ${right} with r = ${n.at(r)}`;
  if (lemmaCase === 1)
    return say`${opening}: a tie, so all we know is ${lce} ≥ ${m}, and Smart-Lce must go on from there.`;
  const [first, edge] = lemmaCase === 2 ? ["ℓ", "prev"] : ["r", "next"];
  return say`${opening}: ${first} parts from k first, so ${lce} = ${m} with no call, and a ${edge} edge follows.`;
}

function smartLce(n: Notation, moment: LceMoment, step: Step & Query): Prose {
  const { l, r, m } = step;
  const { mirror, known, outcome, opensRound } = moment.call as Call;
  const pair = `(${n.at(l)}, ${n.at(r)})`;
  const rhs = moment.window && tint("window", `rhs = ${n.at(moment.window.rhs)}`);
  if (step.kind === "call") {
    return opensRound
      ? say`Round r = ${n.at(r)} starts at its neighbour ℓ = ${n.at(l)}, the top of the open chain: to order their suffixes, we need to know how many symbols they share.`
      : say`Next on the chain is ℓ = ${n.at(l)}${m > 0 ? `, which shares at least ${plural(m, "symbol")} with r` : ""}; to order the suffixes at ${pair}, Smart-Lce must find where they differ.`;
  }
  if (step.kind === "compare") {
    const result = step.equal
      ? say`${n.entry(l + m)} matches ${n.entry(r + m)}, so m grows to ${m + 1}.`
      : say`${n.entry(l + m)} differs from ${n.entry(r + m)}, so the scan stops at m = ${m}.`;
    if (outcome !== "scan" || m > known) return result;
    return rhs
      ? say`r + m = ${n.at(r + m)} is not left of ${rhs}, so symbols must be read: ${result}`
      : say`Nothing has been scanned yet, so symbols must be read: ${result}`;
  }
  if (step.kind === "scanned") {
    const window =
      m > 0
        ? say`what it matched becomes the ${tint("window", "window")}, with its copy d = ${r - l} to the left`
        : "the window is empty, since nothing matched";
    return say`The scan gives lce${pair} = ${m}, so the frontier is now ${rhs ?? ""} and ${window}.`;
  }
  const { stored, source, ...edge } = mirror as NonNullable<Call["mirror"]>;
  const reach = `${n.at(r)} + ${stored}`;
  if (step.kind === "lookup") {
    const entry = tint(
      "reuse",
      `${source}[${n.at(source === "nlce" ? edge.l : edge.r)}] = ${stored}`,
    );
    return say`r + m = ${n.at(r + m)} is left of ${rhs ?? ""}, so the pair ${pair} lies in the window and mirrors the edge (${n.at(edge.l)}, ${n.at(edge.r)}) in its copy, whose LCE is stored: ${entry}.`;
  }
  return step.kind === "reuse"
    ? say`The mirror’s mismatch falls inside the window (${reach} is left of ${rhs ?? ""}), so it is ours too: ${tint("reuse", `lce${pair} = ${m}`)}, and no symbol is read.`
    : say`The mirror’s match reaches the frontier (${reach} is not left of ${rhs ?? ""}), beyond which the copy says nothing, so ${tint("reuse", plural(m, "symbol"))} can be skipped and the scan resumes at ${n.at(r + m)}.`;
}

import type { Query } from "../../engine/steps.js";
import { type Caption, type Prose, say, tint } from "../prose.js";
import { OUTCOMES, type Question, type Quiz } from "../question.js";
import type { SteppingSnapshot } from "../snapshot.js";
import { difference } from "./steps.js";

/** `told` is the step's own caption, which gives the reason once a call has decided. */
export function quizCaption(
  snapshot: SteppingSnapshot,
  { question, guess }: Quiz,
  told: Caption,
): Caption {
  const n = snapshot.notation;
  if (guess === undefined) return ask(snapshot, question);
  const name = (value: typeof guess): string =>
    typeof value === "number" ? String(n.at(value)) : `a ${OUTCOMES[value].toLowerCase()}`;
  const headline =
    guess === question.answer
      ? say`✓ Right: ${name(guess)}`
      : say`${tint("scan", `✗ Not ${name(guess)}`)}, but ${name(question.answer)}`;
  if (question.about === "call" || typeof guess !== "number")
    return { headline, sentence: told.sentence };
  const reason =
    question.about === "arc"
      ? arcReason(snapshot, question.from, guess)
      : factorReason(snapshot, question, guess);
  return { headline, sentence: reason };
}

function ask({ notation: n }: SteppingSnapshot, question: Question): Caption {
  if (question.about === "call") {
    const { l, r, m } = question.query;
    return {
      headline: say`Will this call scan, reuse or resume?`,
      sentence: say`Smart-Lce(${n.at(l)}, ${n.at(r)}, ${m}) is about to run. Is r + m inside the window, and if so, where does the mirror’s match end?`,
    };
  }
  const how = "or move there with ← → and press Enter.";
  if (question.about === "arc") {
    return {
      headline: say`Where does the ${tint("prev", "prev arc")} of ${n.at(question.from)} land?`,
      sentence: say`Find the nearest ${n.terms.greater} suffix to the left of r. Click the cell where it starts, ${how}`,
    };
  }
  const task =
    n.mode === "inverse"
      ? `It ends at ${n.at(question.last)}.`
      : `The one before it starts at ${n.at(question.first)}.`;
  return {
    headline: say`Where does the next ${tint("factor", "factor")} start?`,
    sentence: say`${task} Click its first cell, ${how}`,
  };
}

/** The edge, with its LCE, that shows why the prev arc of `r` does or does not land on `guess`. */
export function arcEvidence(
  { analysis: { next, prev, nlce, plce } }: SteppingSnapshot,
  r: number,
  guess: number,
): Query {
  const isBeaten = guess > prev[r] && guess < r;
  return isBeaten ? { l: guess, r: next[guess], m: nlce[guess] } : { l: prev[r], r, m: plce[r] };
}

function arcReason(snapshot: SteppingSnapshot, r: number, guess: number): Prose {
  const n = snapshot.notation;
  const { greater, smaller, wins, loses } = n.terms;
  const edge = arcEvidence(snapshot, r, guess);
  if (edge.l !== snapshot.analysis.prev[r]) {
    const closed =
      edge.r < r
        ? ": it has left the open chain, and a prev arc lands only on that chain"
        : ", so the arc passes under it";
    return say`${difference(n, edge, loses)}, so the suffix at ${n.at(guess)} is ${smaller} than the one at ${n.at(edge.r)}${closed}.`;
  }
  const remark = guess >= r ? "A prev arc goes to the left. " : "";
  return say`${remark}${difference(n, edge, wins)}, so the suffix at ${n.at(edge.l)} is ${greater}, and no nearer one is.`;
}

function factorReason(
  { notation: n, analysis }: SteppingSnapshot,
  { first, last, answer }: Question & { about: "factor" },
  guess: number,
): Prose {
  const factor = n.factor(first, last + 1, "factor");
  if (n.mode === "standard") {
    return say`λ[${n.at(first)}] = ${last - first + 1}: the longest Lyndon word there is ${factor}, and the next factor starts right after it.`;
  }
  const rule = say`${factor} is the longest inverse Lyndon word that ends at ${n.at(last)}`;
  if (guess === answer) return say`${rule}.`;
  if (guess > last) return say`${n.at(guess)} has been peeled off already; ${rule}.`;
  const reach = guess + analysis.lambda[guess + 1] - 1;
  return reach < last
    ? say`The interval at ${n.at(guess)} ends at ${n.at(reach)}, so ${n.factor(guess, last + 1, "scan")} is no inverse Lyndon word; ${rule}.`
    : say`${n.factor(guess, last + 1, "scan")} is an inverse Lyndon word, but a longer one exists: ${rule}.`;
}

// What is said of each step of LCE-NGS. A sentence names only what the chosen layers draw.
import type { Query, Step } from "../../engine/steps.js";
import { formatCount, plural } from "../../word/input-error.js";
import type { Layer, Layers } from "../layers.js";
import type { Call, Mirror, Outcome } from "../lce-moment.js";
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

function drawsAny(layers: Layers, ...names: Layer[]): boolean {
  return names.some((name) => layers.has(name));
}

/** Arcs alone can be followed without knowing what an LCE is. */
export function namesLce(layers: Layers): boolean {
  return drawsAny(layers, "border", "plce", "window", "alignment");
}

/** `plce[16]`, the entry that holds an edge's LCE, if its row is drawn. */
export function storedEntry(
  n: Notation,
  layers: Layers,
  { l, r, source }: Omit<Mirror, "stored">,
): string | undefined {
  const isDrawn = layers.has(source === "nlce" ? "border" : "plce");
  return isDrawn ? `${source}[${n.at(source === "nlce" ? l : r)}]` : undefined;
}

export function difference(n: Notation, { l, r, m }: Query, sign: string): Prose {
  const where = m === 0 ? "At once" : `After ${plural(m, "shared symbol")}`;
  return say`${where}, ${n.entry(l + m)} ${sign} ${n.entry(r + m)}`;
}

export function stepsCaption(snapshot: StepsSnapshot): Caption {
  const { notation: n, moment, layers } = snapshot;
  const { step } = moment;
  switch (step.kind) {
    case "start": {
      const hasTable = drawsAny(layers, "next", "border", "prev", "plce");
      return {
        headline: say`Start`,
        sentence: say`${hasTable ? "Only the sentinels’ entries are known" : "Nothing is known yet"}; r will move from left to right, and each round compares the suffix at r with those that still wait for a ${n.terms.greater} one.`,
      };
    }
    case "next":
      return nextEdge(snapshot, step);
    case "prev":
      return prevEdge(snapshot, step);
    case "descend":
      return descend(snapshot, step);
    case "lambda":
      return recovery(snapshot, step.i);
    default:
      return layers.has("window") ? smartLce(snapshot, step) : closedCall(snapshot, step);
  }
}

function nextEdge({ notation: n, layers }: StepsSnapshot, query: Query): Caption {
  const { l, r, m } = query;
  const { greater, loses } = n.terms;
  const use = n.mode === "inverse" ? `, which will be the border at ${n.at(l)}` : "";
  const kept = layers.has("border")
    ? say`; the edge keeps its LCE, ${tint("border", `nlce[${n.at(l)}] = ${m}`)}${use}`
    : "";
  return {
    headline: drawsAny(layers, "next-arcs", "next")
      ? [tint("next", `next[${n.at(l)}] = ${n.at(r)}`)]
      : say`The suffix at ${n.at(r)} is ${greater}`,
    sentence: say`${difference(n, query, loses)}, so ${n.at(r)} starts the first ${greater} suffix after ${n.at(l)}${kept}.`,
  };
}

function prevEdge({ notation: n, layers }: StepsSnapshot, query: Query): Caption {
  const { l, r, m } = query;
  const { greater, wins } = n.terms;
  const waits = layers.has("prev-arcs") ? "joins the open chain" : `waits for a ${greater} one`;
  const kept = layers.has("plce") ? say`, with ${tint("prev", `plce[${n.at(r)}] = ${m}`)}` : "";
  return {
    headline: drawsAny(layers, "prev-arcs", "prev")
      ? [tint("prev", `prev[${n.at(r)}] = ${n.at(l)}`)]
      : say`The suffix at ${n.at(l)} is ${greater}`,
    sentence: say`${difference(n, query, wins)}, so the suffix at ${n.at(l)} is ${greater} and the round ends: ${n.at(r)} ${waits}${kept}.`,
  };
}

/** `lce(3, 7) ≥ 2`, or the same in words. */
function sharing({ notation: n, layers }: StepsSnapshot, { l, r, m }: Query, sign = "="): string {
  return namesLce(layers)
    ? `lce(${n.at(l)}, ${n.at(r)}) ${sign} ${m}`
    : `ℓ and r share ${sign === "=" ? "" : "at least "}${plural(m, "symbol")}`;
}

function descend(snapshot: StepsSnapshot, step: Step & { kind: "descend" }): Caption {
  const { notation: n, layers, moment } = snapshot;
  const { l, r, k, lemmaCase } = step;
  const [left, right] = [moment.arrays.plce[k], moment.arrays.nlce[k]];
  const headline = namesLce(layers)
    ? say`Acceleration lemma, case ${lemmaCase}`
    : say`On to ℓ = ${n.at(l)}`;
  const opening = say`${layers.has("prev-arcs") ? "Down the chain" : "Going left"}, k = ${n.at(k)} shares ${tint("prev", left)} with ℓ = ${n.at(l)} and ${tint("border", right)} with r = ${n.at(r)}`;
  if (lemmaCase === 1) {
    const sentence = say`${opening}: a tie, so all we know is that ${sharing(snapshot, step, "≥")}, and ${layers.has("window") ? "Smart-Lce" : "we"} must go on from there.`;
    return { headline, sentence };
  }
  const [first, edge] = lemmaCase === 2 ? (["ℓ", "prev"] as const) : (["r", "next"] as const);
  const result = drawsAny(layers, edge, `${edge}-arcs`)
    ? `a ${edge} edge follows`
    : `the suffix at ${first} is ${n.terms.greater}`;
  const sentence = say`${opening}: ${first} parts from k first, so ${sharing(snapshot, step)} with no symbol read, and ${result}.`;
  return { headline, sentence };
}

function recovery(snapshot: StepsSnapshot, i: number): Caption {
  const { notation: n, layers, analysis, moment } = snapshot;
  const { lambda, lyndon, greater } = n.terms;
  const isLast = i === n.size - 1;
  if (isLast && drawsAny(layers, "work", "plain")) {
    const plain = plural(moment.plainComparisons, "comparison");
    const { comparisons, scans } = moment.counters;
    return {
      headline: say`The whole run`,
      sentence: layers.has("work")
        ? say`No column has two matches and no call has two ${tint("scan", "mismatches")}, so ${plural(scans, "scan")} made only ${plural(comparisons, "comparison")}, within 3n = ${formatCount(3 * n.size)}. Plain scans would make ${plain}.`
        : say`Each row is one plain scan, and rows that overlap read the same symbols again: ${plain} for n = ${formatCount(n.size)}.`,
    };
  }
  if (!layers.has("lambda")) {
    return {
      headline: say`All rounds are done`,
      sentence: say`No symbol is read any more: what the rounds found gives the longest ${lyndon} factor at ${n.at(i)}, which has ${plural(analysis.lambda[i], "symbol")}.`,
    };
  }
  const hasNext = drawsAny(layers, "next-arcs", "next");
  const gap = tint("next", hasNext ? "next − i" : `the distance to the first ${greater} suffix`);
  const rest = layers.has("border")
    ? say` plus the border, and the border is the ${tint("border", "nlce")} already stored`
    : say` plus the ${tint("border", plural(analysis.nlce[i], "symbol"))} that the two suffixes share`;
  const why = n.mode === "inverse" ? rest : ", since a Lyndon word never runs on into that suffix";
  return {
    headline: formula(n, analysis, i),
    sentence: say`No symbol is read any more: ${lambda} at ${n.at(i)} is ${gap}${why}${isLast ? "; the array is complete" : ""}.`,
  };
}

function callOpening({ notation: n, moment, layers }: StepsSnapshot, { l, r, m }: Query): Prose {
  const hasChain = layers.has("prev-arcs");
  if (moment.call?.opensRound)
    return say`Round r = ${n.at(r)} starts at its neighbour ℓ = ${n.at(l)}${hasChain ? ", the top of the open chain" : ""}: to order their suffixes, we need to know how many symbols they share.`;
  const known = m > 0 ? `, which shares at least ${plural(m, "symbol")} with r` : "";
  return say`${hasChain ? "Next on the chain" : "The one to try now"} is ℓ = ${n.at(l)}${known}; to order the suffixes at (${n.at(l)}, ${n.at(r)}), ${layers.has("window") ? "Smart-Lce" : "we"} must find where they differ.`;
}

function comparison(
  { notation: n, layers }: StepsSnapshot,
  { l, r, m, equal }: Step & { kind: "compare" },
): Prose {
  const only = equal
    ? `Column ${n.at(r + m)} gets no other match`
    : "It is this call’s only mismatch";
  const cost = layers.has("work") ? ` ${only}.` : "";
  return equal
    ? say`${n.entry(l + m)} matches ${n.entry(r + m)}, so m grows to ${m + 1}.${cost}`
    : say`${n.entry(l + m)} differs from ${n.entry(r + m)}, so the scan stops at m = ${m}.${cost}`;
}

/** A call as it looks from outside, when the window is not drawn. */
function closedCall(snapshot: StepsSnapshot, step: Step & Query): Caption {
  const n = snapshot.notation;
  const headline = say`The suffixes at ${n.at(step.l)} and ${n.at(step.r)}`;
  const told = (sentence: Prose): Caption => ({ headline, sentence });
  switch (step.kind) {
    case "call":
      return told(callOpening(snapshot, step));
    case "compare":
      return told(comparison(snapshot, step));
    case "lookup":
      return told(say`These symbols have been read before, so earlier work may give the answer.`);
    case "reuse":
      return told(say`Earlier work shows that ${sharing(snapshot, step)}, and no symbol is read.`);
    case "resume":
      return told(
        say`Earlier work shows that ${sharing(snapshot, step, "≥")}; the rest must be read.`,
      );
    default:
      return told(say`The scan has found where they differ: ${sharing(snapshot, step)}.`);
  }
}

function smartLce(snapshot: StepsSnapshot, step: Step & Query): Caption {
  const { notation: n, moment } = snapshot;
  const { outcome } = moment.call as Call;
  const name = `Smart-Lce(${n.at(step.l)}, ${n.at(step.r)}, ${step.m})`;
  const undecided = step.kind === "lookup" ? tint("window", "Look-up") : { text: name };
  return {
    headline: [outcome ? tint(OUTCOME_MEANING[outcome], OUTCOMES[outcome]) : undecided],
    sentence: step.kind === "call" ? callOpening(snapshot, step) : insideCall(snapshot, step),
  };
}

function insideCall(snapshot: StepsSnapshot, step: Step & Query): Prose {
  const { notation: n, moment, layers } = snapshot;
  const { l, r, m } = step;
  const { known, outcome } = moment.call as Call;
  const pair = `(${n.at(l)}, ${n.at(r)})`;
  const rhs = moment.window ? tint("window", `rhs = ${n.at(moment.window.rhs)}`) : "";
  if (step.kind === "compare") {
    if (outcome !== "scan" || m > known) return comparison(snapshot, step);
    const why = rhs
      ? say`r + m = ${n.at(r + m)} is not left of ${rhs}`
      : "Nothing has been scanned yet";
    return say`${why}, so symbols must be read: ${comparison(snapshot, step)}`;
  }
  if (step.kind === "scanned") {
    const window =
      m > 0
        ? say`what it matched becomes the ${tint("window", "window")}, with its copy d = ${r - l} to the left`
        : "the window is empty, since nothing matched";
    return say`The scan gives lce${pair} = ${m}, so the frontier is now ${rhs} and ${window}.`;
  }
  const mirror = moment.call?.mirror as Mirror;
  const reach = `${n.at(r)} + ${mirror.stored}`;
  if (step.kind === "lookup") {
    const entry = storedEntry(n, layers, mirror);
    const stored = tint("reuse", entry ? `${entry} = ${mirror.stored}` : mirror.stored);
    return say`r + m = ${n.at(r + m)} is left of ${rhs}, so the pair ${pair} lies in the window and mirrors the edge (${n.at(mirror.l)}, ${n.at(mirror.r)}) in its copy, whose LCE is stored: ${stored}.`;
  }
  return step.kind === "reuse"
    ? say`The mirror’s mismatch lies inside the copy (${reach} is left of ${rhs}), so the window has it too: ${tint("reuse", `lce${pair} = ${m}`)}, and no symbol is read.`
    : say`The mirror’s match reaches the frontier (${reach} is not left of ${rhs}), beyond which the copy says nothing, so ${tint("reuse", plural(m, "symbol"))} can be skipped and the scan resumes at ${n.at(r + m)}.`;
}

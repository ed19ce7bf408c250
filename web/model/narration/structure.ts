import { plural } from "../../word/input-error.js";
import type { Layers } from "../layers.js";
import type { Notation } from "../notation.js";
import { type Caption, joined, type Prose, say, tint } from "../prose.js";
import type { StructureSnapshot } from "../snapshot.js";

type Arrays = StructureSnapshot["analysis"];

/** λ⁻¹[6] = (9 − 6) + 5 = 8 */
export function formula(n: Notation, { next, nlce, lambda }: Arrays, i: number): Prose {
  const gap = `${n.at(next[i])} − ${n.at(i)}`;
  return n.mode === "inverse"
    ? say`λ⁻¹[${n.at(i)}] = ${tint("next", `(${gap})`)} + ${tint("border", nlce[i])} = ${lambda[i]}`
    : say`λ[${n.at(i)}] = ${tint("next", gap)} = ${lambda[i]}`;
}

/** Between the formulas of a headline. */
export const APART = ",\u2003";

/** An edge may be drawn as a row, as arcs, or both. */
export const showsEdge = (layers: Layers, edge: "next" | "prev"): boolean =>
  layers.has(edge) || layers.has(`${edge}-arcs`);

export function structureCaption(snapshot: StructureSnapshot): Caption {
  const { notation: n, layers, analysis, selected: i } = snapshot;
  if (!layers.has("lambda") || !showsEdge(layers, "next") || !layers.has("border"))
    return i === undefined ? invitation(snapshot) : entries(snapshot, i);
  if (i !== undefined)
    return { headline: formula(n, analysis, i), sentence: explain(n, analysis, i) };
  const border = n.mode === "inverse" ? say` + ${tint("border", "border[i]")}` : "";
  const headline = say`${n.terms.lambda}[i] = ${tint("next", "(next[i] − i)")}${border}`;
  return { ...invitation(snapshot), headline };
}

/** Names the first thing that is drawn. */
function invitation({ notation: n, layers }: StructureSnapshot): Caption {
  const { lambda, lyndon, greater, factorization } = n.terms;
  const topics: [boolean, string, string][] = [
    [layers.has("lambda"), `The array ${lambda}`, `the longest ${lyndon} factor that starts there`],
    [showsEdge(layers, "next"), `Next ${greater} suffixes`, `its next ${greater} suffix`],
    [showsEdge(layers, "prev"), `Previous ${greater} suffixes`, `its previous ${greater} suffix`],
    [layers.has("border"), "Borders", "how far the word repeats what starts there"],
    [layers.has("factors"), `${factorization}(w)`, "the factor that holds it"],
  ];
  const [, headline, sight] = topics.find(([isDrawn]) => isDrawn) ?? [
    true,
    "The word",
    "its symbol",
  ];
  const sentence = say`Point at a position, or use the arrow keys, to see ${sight}.`;
  return { headline: say`${headline}`, sentence, isPrompt: true };
}

/** Without all the terms of the formula, each layer that is drawn speaks for itself. */
function entries(snapshot: StructureSnapshot, i: number): Caption {
  const { notation: n, layers, analysis, cuts } = snapshot;
  const { lambda, lyndon, greater, factorization } = n.terms;
  const at = n.at(i);
  const told: [entry: Prose, sentence: Prose][] = [];
  if (layers.has("lambda")) {
    const factor =
      i === 0
        ? "the whole framed word"
        : (n.sentinel(i) ?? n.factor(i, i + analysis.lambda[i], "factor"));
    told.push([
      say`${lambda}[${at}] = ${analysis.lambda[i]}`,
      say`The longest ${lyndon} factor at ${at} is ${factor}.`,
    ]);
  }
  for (const [edge, side] of [
    ["next", "right"],
    ["prev", "left"],
  ] as const) {
    if (!showsEdge(layers, edge)) continue;
    const to = analysis[edge][i];
    told.push([
      say`${edge}[${at}] = ${tint(edge, n.at(to))}`,
      to < 0 || to >= n.size
        ? say`No ${greater} suffix starts to the ${side} of ${at}.`
        : say`To the ${side} of ${at}, the nearest ${greater} suffix starts at ${tint(edge, n.at(to))}.`,
    ]);
  }
  if (layers.has("border")) {
    const [shared, again] = [analysis.nlce[i], n.at(analysis.next[i])];
    const role = n.mode === "inverse" ? `, the border of the factor at ${at}` : "";
    told.push([
      say`${n.terms.nlce}[${at}] = ${tint("border", shared)}`,
      shared > 0
        ? say`At ${again} the word repeats ${n.factor(i, i + shared, "border")}${role}.`
        : say`The factor at ${at} has no border.`,
    ]);
  }
  if (told.length === 0) {
    const k = n.sentinel(i) || !layers.has("factors") ? 0 : cuts.findIndex((cut) => cut >= i);
    const sentence =
      k > 0
        ? say`It lies in the ${factorization} factor ${n.factor(cuts[k - 1] + 1, cuts[k] + 1, "factor")}.`
        : say`It is ${n.sentinel(i) ? "a sentinel, which frames the word" : `symbol ${i} of the word`}.`;
    told.push([n.entry(i), sentence]);
  }
  return {
    headline: joined(
      told.map(([entry]) => entry),
      APART,
    ),
    sentence: joined(told.map(([, sentence]) => sentence)),
  };
}

function explain(n: Notation, { next, nlce, lambda }: Arrays, i: number): Prose {
  const { lyndon, greater, wins } = n.terms;
  if (i === 0)
    return say`The sentinel # is ${greater} than every other symbol, so no ${greater} suffix follows and the whole framed word is one ${lyndon} word.`;
  if (n.sentinel(i)) return say`The sentinel $ ends the word, so its factor is $ alone.`;

  const [h, shared] = [next[i], nlce[i]];
  const factor = n.factor(i, i + lambda[i]);
  // Cut short, a factor and its border may look the same.
  const length = factor.text.includes("…") ? `, of ${plural(lambda[i], "symbol")}` : "";
  const opening = say`The longest ${lyndon} factor at ${n.at(i)} is ${factor}${length}.`;
  const arc = tint("next", `next ${greater} suffix, at ${n.at(h)}`);
  const mismatch = say`${n.entry(h + shared)} ${wins} ${n.entry(i + shared)}`;
  if (n.mode === "standard") {
    const after = shared > 0 ? ` after ${plural(shared, "shared symbol")}` : "";
    return say`${opening} It stops at the ${arc}, where ${mismatch}${after}. A Lyndon word has no border, so nothing is added.`;
  }
  if (shared === 0)
    return say`${opening} It has no border, so it stops right at the ${arc}, where ${mismatch}.`;
  return say`${opening} It runs ${tint("border", plural(shared, "symbol"))} into the ${arc}, because that suffix repeats its start: ${n.factor(i, i + shared, "border")} is its border. It ends where ${mismatch}.`;
}

import { formatCount, plural } from "../../word/input-error.js";
import type { Notation } from "../notation.js";
import { type Caption, type Prose, say, tint } from "../prose.js";
import type { CompareSnapshot, StructureSnapshot } from "../snapshot.js";

type Arrays = StructureSnapshot["analysis"];

/** λ⁻¹[6] = (9 − 6) + 5 = 8 */
export function formula(n: Notation, { next, nlce, lambda }: Arrays, i: number): Prose {
  const gap = `${n.at(next[i])} − ${n.at(i)}`;
  return n.mode === "inverse"
    ? say`λ⁻¹[${n.at(i)}] = ${tint("next", `(${gap})`)} + ${tint("border", nlce[i])} = ${lambda[i]}`
    : say`λ[${n.at(i)}] = ${tint("next", gap)} = ${lambda[i]}`;
}

export function structureCaption({
  notation: n,
  analysis,
  selected: i,
}: StructureSnapshot): Caption {
  if (i !== undefined)
    return { headline: formula(n, analysis, i), sentence: explain(n, analysis, i) };
  const border = n.mode === "inverse" ? say` + ${tint("border", "border[i]")}` : "";
  return {
    headline: say`${n.terms.lambda}[i] = ${tint("next", "(next[i] − i)")}${border}`,
    sentence: say`Point at a position, or use the arrow keys, to see the longest ${n.terms.lyndon} factor that starts there.`,
    isPrompt: true,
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

export function compareCaption({
  notation: n,
  standard,
  inverse,
  cuts,
  borderedCount,
  selected: i,
}: CompareSnapshot): Caption {
  const groups = cuts.icfl.length - 1;
  const grouping = say`Under the reversed order CFL has ${plural(cuts.reversed.length - 1, "factor")}, which ICFL groups into ${tint("factor", formatCount(groups))}.`;
  if (i === undefined) {
    return {
      headline:
        borderedCount > 0
          ? say`${tint("next", "next − i")} alone is wrong at ${tint("border", plural(borderedCount, "position"))}`
          : say`${tint("next", "next − i")} alone is right everywhere in this word`,
      sentence: say`It always gives λ, but it gives λ⁻¹ only where the factor has no border. ${grouping}`,
    };
  }
  const [gap, border] = [inverse.next[i] - i, inverse.nlce[i]];
  const verdict =
    border > 0
      ? say`With the order reversed, next − i gives ${tint("next", gap)}, which is wrong: it misses the border ${n.factor(i, i + border, "border")}.`
      : say`Here the inverse Lyndon factor has no border, so next − i is right for λ⁻¹ too.`;
  return {
    headline: say`λ[${n.at(i)}] = ${tint("next", standard.lambda[i])},\u2003λ⁻¹[${n.at(i)}] = ${tint("next", gap)} + ${tint("border", border)} = ${inverse.lambda[i]}`,
    sentence: say`λ is always next − i. ${verdict} ${grouping}`,
  };
}

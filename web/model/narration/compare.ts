import { formatCount, plural } from "../../word/input-error.js";
import { type Caption, joined, type Prose, say, tint } from "../prose.js";
import type { CompareSnapshot } from "../snapshot.js";
import { APART, showsEdge } from "./structure.js";

export function compareCaption(snapshot: CompareSnapshot): Caption {
  const { layers } = snapshot;
  const showsGap = layers.has("gap") || showsEdge(layers, "next");
  const told = layers.has("lambda") && showsGap ? correction(snapshot) : bothOrders(snapshot);
  return { ...told, sentence: joined([told.sentence, grouping(snapshot)]) };
}

/** Where next − i is λ⁻¹, and where it falls short. */
function correction(snapshot: CompareSnapshot): Caption {
  const { notation: n, layers, standard, inverse, borderedCount, selected: i } = snapshot;
  const showsBorder = layers.has("border");
  if (i === undefined) {
    const wrong = tint("border", plural(borderedCount, "position"));
    const extent = borderedCount > 0 ? say`wrong at ${wrong}` : "right everywhere in this word";
    return {
      headline: say`${tint("next", "next − i")} alone is ${extent}`,
      sentence: showsBorder
        ? say`It always gives λ, but it gives λ⁻¹ only where the factor has no border.`
        : say`It always gives λ, but it can fall short of λ⁻¹.`,
    };
  }
  const [gap, border] = [tint("next", inverse.next[i] - i), inverse.nlce[i]];
  const cause = showsBorder ? say`: it misses the border ${n.factor(i, i + border, "border")}` : "";
  const verdict =
    border > 0
      ? say`With the order reversed, next − i gives ${gap}, which is wrong${cause}.`
      : say`Here ${showsBorder ? "the inverse Lyndon factor has no border, so " : ""}next − i is right for λ⁻¹ too.`;
  const sum = showsBorder ? say`${gap} + ${tint("border", border)} = ` : "";
  return {
    headline: say`λ[${n.at(i)}] = ${tint("next", standard.lambda[i])}${APART}λ⁻¹[${n.at(i)}] = ${sum}${inverse.lambda[i]}`,
    sentence: say`λ is always next − i. ${verdict}`,
  };
}

/** With too little drawn to speak of the correction: the entries that are drawn, side by side. */
function bothOrders({
  notation: n,
  layers,
  standard,
  inverse,
  selected: i,
}: CompareSnapshot): Caption {
  const sentence = say`The same word is read twice: above by the standard order of its symbols, below by the inverse one.`;
  const entry = (name: string, at: number, value: number): Prose =>
    say`${name}[${n.at(at)}] = ${value}`;
  if (i !== undefined && layers.has("lambda")) {
    const headline = joined(
      [entry("λ", i, standard.lambda[i]), entry("λ⁻¹", i, inverse.lambda[i])],
      APART,
    );
    return { headline, sentence };
  }
  if (i !== undefined && showsEdge(layers, "next")) {
    const headline = joined(
      [entry("NSS", i, n.at(standard.next[i])), entry("NGS", i, n.at(inverse.next[i]))],
      APART,
    );
    return { headline, sentence };
  }
  return { headline: say`Standard and inverse`, sentence };
}

function grouping({ layers, cuts }: CompareSnapshot): Prose | false {
  const [cfl, reversed, icfl] = [cuts.cfl, cuts.reversed, cuts.icfl].map(
    ({ length }) => length - 1,
  );
  if (layers.has("reversed")) {
    const groups = layers.has("factors")
      ? say`, which ICFL groups into ${tint("factor", formatCount(icfl))}`
      : "";
    return say`Under the reversed order CFL has ${plural(reversed, "factor")}${groups}.`;
  }
  const counts = [
    layers.has("cfl") && say`CFL has ${plural(cfl, "factor")}.`,
    layers.has("factors") && say`ICFL has ${tint("factor", plural(icfl, "factor"))}.`,
  ];
  return counts.some(Boolean) && joined(counts);
}

import type { FactorStep } from "../../engine/steps.js";
import { plural } from "../../word/input-error.js";
import { type Caption, type Prose, say, tint } from "../prose.js";
import type { FactorsSnapshot } from "../snapshot.js";

/** A step whose own layer is not drawn is told by what it means for the word. */
export function factorsCaption(snapshot: FactorsSnapshot): Caption {
  const { notation: n, layers, moment, cuts } = snapshot;
  const { step, R } = moment;
  const inverse = n.mode === "inverse";
  const [showsLambda, showsR, showsL] = [
    layers.has("lambda"),
    layers.has("intervals"),
    layers.has("leftmost"),
  ];
  switch (step.kind) {
    case "start": {
      const chain = [
        showsLambda ? n.terms.lambda : "w",
        inverse && showsR && "R → Cⱼ",
        inverse && showsL && "L",
        n.terms.factorization,
      ];
      const source = showsLambda
        ? `The factors follow from ${n.terms.lambda} alone, without reading a symbol; the`
        : "The";
      return {
        headline: say`${chain.filter(Boolean).join(" → ")}`,
        sentence: say`${source} sentinels are gone, so positions now count the word w itself.`,
      };
    }
    case "reach": {
      const { i } = step;
      const interval = showsR
        ? `, so the interval [${n.at(i)}, ${n.at(step.R)}] stands for every such factor at ${n.at(i)}`
        : "";
      return {
        headline: showsR
          ? say`R[${n.at(i)}] = ${n.at(i)} + ${step.R - i + 1} − 1 = ${n.at(step.R)}`
          : say`From ${n.at(i)} as far as ${n.at(step.R)}`,
        sentence: say`The longest inverse Lyndon factor at ${n.at(i)} is ${n.factor(i, step.R + 1)}, and all its prefixes are inverse Lyndon words too${interval}.`,
      };
    }
    case "skip":
      return {
        headline: say`${showsR ? `R[${n.at(step.p)}] = ` : ""}${n.at(R[step.p])} < j = ${n.at(step.j)}`,
        sentence: say`The ${showsR ? "interval" : "longest inverse Lyndon factor"} at p = ${n.at(step.p)} ends before ${n.at(step.j)}, and so before every later j: p moves on and never comes back.`,
      };
    case "leftmost": {
      const { p, j } = step;
      const least = showsR ? `min ${covering(snapshot, p, j)} = ` : "";
      const reason = showsR
        ? `Of the intervals that cover j = ${n.at(j)}, the set Cⱼ, the one at p starts first`
        : `No inverse Lyndon factor from before p reaches j = ${n.at(j)}`;
      return {
        headline: say`${showsL ? `L[${n.at(j)}]` : "p"} = ${least}${tint("factor", n.at(p))}`,
        sentence: say`${reason}, so ${n.factor(p, j + 1, "factor")} is the longest inverse Lyndon word that ends at ${n.at(j)}.`,
      };
    }
    case "factor": {
      const { first, last } = step;
      const factor = n.factor(first, last + 1, "factor");
      const rest = first > 0 ? `what remains ends at ${n.at(first - 1)}` : "nothing remains";
      return {
        headline: say`Factor ${tint("factor", `w[${n.at(first)}..${n.at(last)}]`)}`,
        sentence: inverse
          ? say`A word’s last factor is its longest inverse Lyndon suffix${showsL ? `, and L[${n.at(last)}] = ${n.at(first)}` : ""}, so ${factor} is peeled off and ${rest}.`
          : say`A word’s first factor is its longest Lyndon prefix${showsLambda ? `, and λ[${n.at(first)}] = ${last - first + 1}` : ""}, so ${factor} is cut off.`,
      };
    }
    case "seam":
      return seamCaption(snapshot, step);
    case "done":
      return {
        headline: say`${n.terms.factorization}(w) has ${tint("factor", plural(cuts.length - 1, "factor"))}`,
        sentence: !layers.has("seams")
          ? say`Each is ${inverse ? "an" : "a"} ${n.terms.lyndon} word.`
          : inverse
            ? say`Each is an inverse Lyndon word, each is ≪ the next, and no border of one starts the next: only one factorization does all three.`
            : say`Each is a Lyndon word and none is smaller than the next: only one factorization does both.`,
      };
  }
}

/** Cⱼ, read off the R row as far as a line has room. */
function covering({ notation: n, moment }: FactorsSnapshot, p: number, j: number): string {
  const members: (number | string)[] = [];
  for (let i = p; i < j && members.length < 6; i++) {
    if (moment.R[i] >= j) members.push(members.length < 5 ? n.at(i) : "…");
  }
  return `{${[...members, n.at(j)].join(", ")}}`;
}

function seamCaption(
  { notation: n, layers, cuts }: FactorsSnapshot,
  { cut, shared, shortestBorder }: FactorStep & { kind: "seam" },
): Caption {
  const [first, middle, end] = cuts.subarray(cut - 1);
  const [left, right] = [
    n.factor(first, middle, "factor", 14),
    n.factor(middle, end, "factor", 14),
  ];
  if (!layers.has("seams")) {
    const sentence = say`The factor ${left} ends at ${n.at(middle - 1)}, and ${right} follows it.`;
    return { headline: say`The cut before ${n.at(middle)}`, sentence };
  }
  const differ = (sign: string): Prose =>
    say`${shared > 0 ? say`After the shared ${n.factor(first, first + shared)}` : "At once"}, ${n.entry(first + shared)} ${sign} ${n.entry(middle + shared)}`;
  if (n.mode === "standard") {
    const contained =
      middle - first === shared ? "The two are equal" : "The right one is a prefix of the left";
    return {
      headline: say`${left} ≥ ${right}`,
      sentence: say`${middle + shared === end ? contained : differ(">")}, so the factors do not increase.`,
    };
  }
  const borders =
    shortestBorder === 0
      ? say`the left factor has no border that could start the right one`
      : say`even the left factor’s shortest border, ${n.factor(first, first + shortestBorder, "border")}, takes in that difference, so no border starts the right one`;
  return { headline: say`${left} ≪ ${right}`, sentence: say`${differ("<")}; and ${borders}.` };
}

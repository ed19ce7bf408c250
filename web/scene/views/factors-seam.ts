// Between neighbouring factors: their order, and why no border of one starts the next.
import type { FactorsSnapshot } from "../../model/snapshot.js";
import type { Grid } from "../grid.js";
import { bar, chip } from "../marks/bars.js";
import { visibleFactors } from "../marks/factors.js";
import type { Mark } from "../shapes.js";
import { LAYOUT } from "./factors-layout.js";

export function seamMarks(snapshot: FactorsSnapshot, grid: Grid): Mark[] {
  const { notation: n, moment, cuts } = snapshot;
  const text = n.mode === "inverse" ? "≪" : "≥";
  const y = LAYOUT.factors.y + LAYOUT.factors.height / 2;
  const size = Math.min(15, grid.column * 0.36);
  const signs = visibleFactors(grid, cuts)
    .filter((k) => k > 0 && k <= moment.seams)
    .map(
      (k): Mark => ({
        key: `seam ${k}`,
        hooks: { seam: n.at(cuts[k]) },
        shapes: [{ kind: "label", x: grid.left(cuts[k]), y, text, size, tone: "ink", bold: true }],
      }),
    );
  return [...signs, ...evidence(snapshot, grid)];
}

function evidence({ notation: n, moment: { step }, cuts }: FactorsSnapshot, grid: Grid): Mark[] {
  if (step.kind !== "seam") return [];
  const { shared, shortestBorder: border } = step;
  const [first, cut, end] = cuts.subarray(step.cut - 1);
  const order = [first, cut].flatMap((from) => [
    ...bar(grid, LAYOUT.shared, {
      key: `shared ${from}`,
      from,
      to: from + shared,
      tone: "muted",
      texts: [`${shared} shared`, `${shared}`],
    }),
    ...(cut + shared < end
      ? chip(grid, LAYOUT.shared, from + shared, "ink", from === first ? "left" : "right")
      : []),
  ]);
  if (n.mode === "standard") return order;
  const tone = "border";
  if (border === 0) {
    return [
      ...order,
      ...bar(grid, LAYOUT.border, {
        key: "no border",
        from: first,
        to: cut,
        tone,
        style: "dashed",
        texts: ["no border", "none"],
      }),
    ];
  }
  const texts = ["shortest border", "border"];
  return [
    ...order,
    ...bar(grid, LAYOUT.border, {
      key: "prefix",
      from: first,
      to: first + border,
      tone,
      style: "hollow",
      texts,
    }),
    ...bar(grid, LAYOUT.border, { key: "border", from: cut - border, to: cut, tone, texts }),
    ...bar(grid, LAYOUT.border, {
      key: "no repeat",
      from: cut,
      to: Math.min(end, cut + border),
      tone,
      style: "dashed",
      texts: ["not that border", "differs", "≠"],
    }),
  ];
}

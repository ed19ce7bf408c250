// Between neighbouring factors: their order, and why no border of one starts the next.
import type { FactorsSnapshot } from "../../model/snapshot.js";
import type { Grid } from "../grid.js";
import { type Bar, bar, chip } from "../marks/bars.js";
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
  const borderBar = (
    key: string,
    from: number,
    to: number,
    texts: string[],
    style?: Bar["style"],
  ) => bar(grid, LAYOUT.border, { key, from, to, tone: "border", texts, style });
  if (border === 0)
    return [...order, ...borderBar("no border", first, cut, ["no border", "none"], "dashed")];
  const texts = ["shortest border", "border"];
  const differs = ["not that border", "differs", "≠"];
  return [
    ...order,
    ...borderBar("prefix", first, first + border, texts, "hollow"),
    ...borderBar("border", cut - border, cut, texts),
    ...borderBar("no repeat", cut, Math.min(end, cut + border), differs, "dashed"),
  ];
}

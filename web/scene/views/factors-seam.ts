// Between neighbouring factors: their order, and why no border of one starts the next.
import type { FactorsSnapshot } from "../../model/snapshot.js";
import type { SceneBuilder } from "../builder.js";
import type { Grid } from "../grid.js";
import { type Bar, bar, chip } from "../marks/bars.js";
import { type Lane, middle } from "../marks/boxes.js";
import { visibleFactors } from "../marks/factors.js";
import type { Mark } from "../shapes.js";

/** The signs stand in the lane of the `factors`, and the evidence in two lanes under it. */
export function drawSeams(scene: SceneBuilder, snapshot: FactorsSnapshot, factors: Lane): void {
  const { grid } = scene;
  const { notation: n, moment, cuts } = snapshot;
  const text = n.mode === "inverse" ? "≪" : "≥";
  const y = middle(factors);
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
  const top = scene.lane(49, "seams").y;
  const [shared, border] = [7, 30].map((below) => ({ y: top + below, height: 19 }));
  scene.draw("seams", [...signs, ...evidence(snapshot, grid, { shared, border })]);
}

function evidence(
  { notation: n, moment: { step }, cuts }: FactorsSnapshot,
  grid: Grid,
  lanes: Record<"shared" | "border", Lane>,
): Mark[] {
  if (step.kind !== "seam") return [];
  const { shared, shortestBorder: border } = step;
  const [first, cut, end] = cuts.subarray(step.cut - 1);
  const order = [first, cut].flatMap((from) => [
    ...bar(grid, lanes.shared, {
      key: `shared ${from}`,
      from,
      to: from + shared,
      tone: "muted",
      texts: [`${shared} shared`, `${shared}`],
    }),
    ...(cut + shared < end
      ? chip(grid, lanes.shared, from + shared, "ink", from === first ? "left" : "right")
      : []),
  ]);
  if (n.mode === "standard") return order;
  const borderBar = (
    key: string,
    from: number,
    to: number,
    texts: string[],
    style?: Bar["style"],
  ) => bar(grid, lanes.border, { key, from, to, tone: "border", texts, style });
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

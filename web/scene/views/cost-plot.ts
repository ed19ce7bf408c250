import type { StepsSnapshot } from "../../model/snapshot.js";
import { type Mark, type Point, polyline, type Scene, type Stroke, segment } from "../shapes.js";

const WIDTH = 190;
const HEIGHT = 68;
const [LEFT, RIGHT, TOP, BOTTOM] = [4, WIDTH - 22, 6, HEIGHT - 14];

/** Comparisons so far against r, for Smart-Lce and for plain scans, under the bound 3n. */
export function costPlot({ notation: { size }, costs, moment, playhead }: StepsSnapshot): Scene {
  const { step, counters, plainComparisons } = moment;
  const r = "r" in step ? step.r : step.kind === "start" ? 0 : size - 1;
  const now = { r, smart: counters.comparisons, plain: plainComparisons };
  const points = [...costs.filter((cost) => cost.step < playhead.index && cost.r < r), now];
  // A quadratic count would flatten the rest, so it leaves through the top instead.
  const ceiling = Math.max(3 * size, Math.min(costs[costs.length - 1].plain, 9 * size)) * 1.05;
  const x = (position: number): number => LEFT + ((RIGHT - LEFT) * position) / (size - 1);
  const y = (count: number): number => BOTTOM - ((BOTTOM - TOP) * count) / ceiling;

  const line = (key: "smart" | "plain", stroke: Stroke): Mark => {
    const path = points.map((point): Point => [x(point.r), Math.max(-HEIGHT * 40, y(point[key]))]);
    return { key, hooks: { series: key, count: now[key] }, shapes: [polyline(path, { stroke })] };
  };
  const bound = y(3 * size);
  const label = { kind: "label", size: 11, tone: "muted" } as const;
  const axes: Mark = {
    key: "axes",
    shapes: [
      segment([LEFT, TOP], [LEFT, BOTTOM], { tone: "line" }),
      segment([LEFT, BOTTOM], [RIGHT, BOTTOM], { tone: "line" }),
      segment([LEFT, bound], [RIGHT, bound], { tone: "muted", dash: [1, 3] }),
      { ...label, x: RIGHT + 4, y: bound, text: "3n", anchor: "start" },
      { ...label, x: (LEFT + RIGHT) / 2, y: BOTTOM + 8, text: "comparisons as r advances" },
    ],
  };
  const marks = [
    axes,
    line("plain", { tone: "muted", width: 1.6, dash: [4, 3] }),
    line("smart", { tone: "scan", width: 2 }),
  ];
  return { width: WIDTH, height: HEIGHT, gutter: 0, marks, legends: [] };
}

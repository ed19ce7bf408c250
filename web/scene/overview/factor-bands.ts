import { formatCount, plural } from "../../word/input-error.js";
import type { Grid } from "../grid.js";
import { bar, type Lane } from "../marks/bars.js";
import { factorIndex } from "../marks/factors.js";
import type { Mark } from "../shapes.js";

/** Factors narrower than this many pixels merge with their like. */
const NARROWEST = 8;

/** A factorization at any zoom, at a cost that follows the picture's width. */
export function factorBands(grid: Grid, lane: Lane, name: string, cuts: Uint32Array): Mark[] {
  const { offset } = grid.notation;
  const narrowest = NARROWEST / grid.column;
  const isWide = (k: number): boolean => cuts[k + 1] - cuts[k] >= narrowest;
  const last = factorIndex(cuts, grid.last - offset);
  const marks: Mark[] = [];
  for (let k = factorIndex(cuts, grid.first - offset); k <= last; ) {
    let end = k;
    // A step this short cannot pass over a wide factor.
    while (end <= last && !isWide(end))
      end = Math.max(end + 1, factorIndex(cuts, cuts[end] + narrowest));
    const isGroup = end > k;
    if (!isGroup) end++;
    const [from, to] = [cuts[k] + offset, cuts[end] + offset];
    marks.push(
      ...(isGroup
        ? band(grid, lane, from, to, k, end)
        : bar(grid, lane, {
            key: `${name} ${k}`,
            from,
            to,
            tone: "factor",
            inset: 1,
            texts: [
              `factor ${formatCount(k + 1)}: ${plural(to - from, "symbol")}`,
              formatCount(to - from),
            ],
            hooks: { factors: k + 1, first: grid.notation.at(from), length: to - from },
          })),
    );
    k = end;
  }
  return marks;
}

/** Factors `k` up to `end`, too short to tell apart, as one solid band that is never too thin to see. */
function band(grid: Grid, lane: Lane, from: number, to: number, k: number, end: number): Mark[] {
  const [left, right] = [grid.clamp(grid.left(from)), grid.clamp(grid.left(to))];
  const width = Math.max(2, right - left);
  const text = "factors too short to draw at this zoom";
  const middle = { x: (left + right) / 2, y: lane.y + lane.height / 2 };
  return [
    {
      key: `band ${k}`,
      hooks: { factors: `${k + 1}-${end}` },
      shapes: [
        { kind: "box", x: right - width, width, ...lane, radius: 1, fill: { tone: "factor" } },
        ...(width > 300
          ? [{ kind: "label", ...middle, text, size: 12, tone: "paper" } as const]
          : []),
      ],
    },
  ];
}

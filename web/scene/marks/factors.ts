import { excerpt, verbatim } from "../../word/glyphs.js";
import { TRACE_LIMIT } from "../../word/limits.js";
import type { Grid } from "../grid.js";
import type { Mark } from "../shapes.js";
import { type Bar, bar, type Lane } from "./bars.js";

/** The number of the factor that holds symbol `i` of the word. */
export function factorIndex(cuts: Uint32Array, i: number): number {
  let low = 0;
  for (let high = cuts.length - 1; high - low > 1; ) {
    const middle = (low + high) >>> 1;
    if (cuts[middle] <= i) low = middle;
    else high = middle;
  }
  return low;
}

/** The numbers of the factors in view. */
export function visibleFactors(grid: Grid, cuts: Uint32Array): number[] {
  if (cuts.length < 2) return [];
  const [first, last] = [grid.first, grid.last].map((i) =>
    factorIndex(cuts, i - grid.notation.offset),
  );
  return Array.from({ length: last - first + 1 }, (_, k) => first + k);
}

/** `lookOf` may restyle factor `k`, or hide it by returning nothing. */
export function factorBars(
  grid: Grid,
  lane: Lane,
  name: string,
  cuts: Uint32Array,
  lookOf: (k: number) => Partial<Bar> | undefined = () => ({}),
): Mark[] {
  const { word, offset } = grid.notation;
  return visibleFactors(grid, cuts).flatMap((k, place) => {
    const look = lookOf(k);
    if (!look) return [];
    const [from, to] = [cuts[k], cuts[k + 1]];
    // The hook is cut short for a factor of millions, or each frame would have to spell it out.
    const factor =
      to - from > TRACE_LIMIT
        ? `${verbatim(word, from, from + TRACE_LIMIT)}…`
        : verbatim(word, from, to);
    return bar(grid, lane, {
      key: `${name} ${place}`,
      from: from + offset,
      to: to + offset,
      tone: "factor",
      texts: [40, 16, 7, 3].map((most) => excerpt(word, from, to, most)),
      mono: true,
      hooks: { factor, factorization: name },
      ...look,
    });
  });
}

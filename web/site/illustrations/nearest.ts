// Nearest greater suffixes, as lines of sight between towers and as arcs on the word.
import type { Analysis } from "../../engine/analysis.js";
import type { Notation } from "../../model/notation.js";
import { type Caption, say, tint } from "../../model/prose.js";
import { arcs } from "../../scene/marks/arcs.js";
import { CELL_HEIGHT, cells } from "../../scene/marks/cells.js";
import { legend, type Row, Table } from "../../scene/marks/rows.js";
import type { Tone } from "../../scene/shapes.js";
import { columnTargets, gridOf, type Illustration, sceneOn, spell } from "./illustration.js";
import { range, type ShortWord } from "./short-word.js";
import { GROUND, Skyline } from "./skyline.js";

type Edge = "next" | "prev";

/** What a step singles out: the edges that leave these positions, and the towers in `lit`. */
interface Highlight extends Record<Edge, readonly number[]> {
  readonly lit: ReadonlyMap<number, Tone>;
  readonly caption: Caption;
}

const WORD = GROUND + 62;
const ZONES = {
  next: { edge: "next", y: WORD - 1, room: 48 },
  prev: { edge: "prev", y: WORD + CELL_HEIGHT + 1, room: 44 },
} as const;

const TOPICS = {
  next: oneEdge.bind(null, "next"),
  prev: oneEdge.bind(null, "prev"),
  nesting,
  chain,
};

export function nearest(word: ShortWord, topic: keyof typeof TOPICS): Illustration {
  const n = word.notation(true);
  const grid = gridOf(n);
  const analysis = word.analysis();
  const skyline = new Skyline(grid, word.suffixRanks());
  const edges: Edge[] = topic === "next" ? ["next"] : ["next", "prev"];
  // The chain is also followed from $, which ends every edge that is still open.
  const positions = range(1, topic === "chain" ? n.size : n.size - 1);
  const tableTop = ZONES.prev.y + (topic === "next" ? 8 : 54);

  return {
    lastStep: positions.length - 1,
    at(step) {
      const i = positions[step];
      const highlight = TOPICS[topic](n, analysis, i);
      // A round knows only the edges of the rounds so far.
      const isKnown = (edge: Edge, from: number): boolean =>
        topic !== "chain" || Math.max(from, analysis[edge][from]) <= i;
      const rowOf = (edge: Edge): Row => ({
        name: edge,
        tone: edge,
        valueAt: (from) => (isKnown(edge, from) ? n.at(analysis[edge][from]) : undefined),
      });
      const table = new Table(grid, edges.map(rowOf), tableTop, 22);
      const height = table.bottom + 4;
      const marks = [
        ...skyline.towers((j) => (j === i ? "ink" : highlight.lit.get(j))),
        ...cells(grid, WORD, (j) =>
          j === i ? { outline: "ink" } : { tint: highlight.lit.get(j) },
        ),
        ...edges.flatMap((edge) => [
          ...arcs(grid, ZONES[edge], analysis, (from) =>
            isKnown(edge, from) ? { strong: highlight[edge].includes(from) } : undefined,
          ),
          ...highlight[edge].flatMap((from) => [
            skyline.sightLine(from, analysis[edge][from]),
            ...table.ring(edge, from),
          ]),
        ]),
        ...table.marks(),
        ...columnTargets(grid, positions, height),
      ];
      const legends = [
        legend(grid, GROUND - 10, "rank"),
        legend(grid, WORD + CELL_HEIGHT / 2, "x"),
        ...table.legends(),
      ];
      return { scene: sceneOn(grid, { height }, marks, legends), caption: highlight.caption };
    },
  };
}

function oneEdge(edge: Edge, n: Notation, analysis: Analysis, i: number): Highlight {
  const j = analysis[edge][i];
  const passed = range(Math.min(i, j) + 1, Math.max(i, j));
  const opening = passed.length > 0 ? `passes over ${towersAt(n, passed)} and ` : "";
  return {
    next: edge === "next" ? [i] : [],
    prev: edge === "prev" ? [i] : [],
    lit: new Map([[j, edge]]),
    caption: {
      headline: [tint(edge, `${edge}[${n.at(i)}] = ${n.at(j)}`)],
      sentence: say`The look to the ${edge === "next" ? "right" : "left"} from ${n.at(i)} ${opening}stops at ${n.at(j)}, because ${spell(n, j, n.size, edge)} ≻ ${spell(n, i, n.size)}.`,
    },
  };
}

function nesting(n: Notation, { next, prev }: Analysis, i: number): Highlight {
  return {
    next: [i],
    prev: [i],
    lit: new Map([
      [prev[i], "prev"],
      [next[i], "next"],
    ]),
    caption: {
      headline: say`The edges of ${n.at(i)} go to ${tint("prev", n.at(prev[i]))} and ${tint("next", n.at(next[i]))}`,
      sentence:
        next[i] - prev[i] > 2
          ? say`Every tower that they pass over is lower than these three. A look from down there ends at ${n.at(prev[i])}, ${n.at(i)} or ${n.at(next[i])} at the latest, so it cannot get out.`
          : say`Both end at a neighbour, so there is nothing under them to cross them.`,
    },
  };
}

function chain(n: Notation, { prev }: Analysis, r: number): Highlight {
  const closed: number[] = [];
  for (let l = r - 1; l !== prev[r]; l = prev[l]) closed.push(l);
  const stop = say`${n.at(prev[r])} is taller, so ${tint("prev", `prev[${n.at(r)}] = ${n.at(prev[r])}`)}`;
  const walk = abridged(n, [...closed, prev[r]]);
  return {
    next: closed,
    prev: [r],
    lit: new Map<number, Tone>([...closed.map((l) => [l, "next"] as const), [prev[r], "prev"]]),
    caption: {
      headline: say`Round r = ${n.at(r)} visits ${walk.join(" → ")}`,
      sentence:
        closed.length > 0
          ? say`It finds ${towersAt(n, closed)}, and sets ${tint("next", `next = ${n.at(r)}`)} there. Then ${stop}.`
          : say`Already the neighbour ${stop}. No next edge ends here.`,
    },
  };
}

function towersAt(n: Notation, positions: readonly number[]): string {
  const list = abridged(n, positions).join(", ");
  return `${positions.length > 1 ? "lower towers" : "a lower tower"} at ${list}`;
}

function abridged(n: Notation, positions: readonly number[]): unknown[] {
  const items = positions.map((i) => n.at(i));
  return items.length > 6 ? [...items.slice(0, 4), "…", items.at(-1)] : items;
}

// Nearest greater suffixes, as lines of sight between towers and as arcs on the word.
import type { Analysis } from "../../engine/analysis.js";
import type { Notation } from "../../model/notation.js";
import { type Caption, say, tint } from "../../model/prose.js";
import { arcs } from "../../scene/marks/arcs.js";
import { CELL_HEIGHT, cells } from "../../scene/marks/cells.js";
import { legend, type Row, Table } from "../../scene/marks/rows.js";
import type { Scene, Tone } from "../../scene/shapes.js";
import { columnTargets, type Illustration, onLayer, sceneOn } from "./illustration.js";
import { edgeQuestion, type LessonQuestion } from "./question.js";
import { range, type ShortWord } from "./short-word.js";
import { GROUND, Skyline } from "./skyline.js";
import { spell } from "./spelling.js";

type Edge = "next" | "prev";

/** What a step singles out: the edges that leave these positions, and the towers in `lit`. */
interface Highlight extends Record<Edge, readonly number[]> {
  readonly lit: ReadonlyMap<number, Tone>;
}

type Told = Highlight & { readonly caption: Caption };

const TOPICS = {
  next: oneEdge.bind(null, "next"),
  prev: oneEdge.bind(null, "prev"),
  nesting,
  chain,
};

export function nearest(word: ShortWord, topic: keyof typeof TOPICS): Illustration {
  const n = word.notation(true);
  const grid = word.grid(n);
  const analysis = word.analysis();
  const skyline = new Skyline(grid, word.suffixRanks());
  const edges: Edge[] = topic === "next" || topic === "prev" ? [topic] : ["next", "prev"];
  // The chain is also followed from $, which ends every edge that is still open.
  const positions = range(1, topic === "chain" ? n.size : n.size - 1);
  const wordY = GROUND + (edges.includes("next") ? 62 : 8);
  const zones = {
    next: { edge: "next", y: wordY - 1, room: 48 },
    prev: { edge: "prev", y: wordY + CELL_HEIGHT + 1, room: 44 },
  } as const;
  const tableTop = zones.prev.y + (edges.includes("prev") ? 54 : 8);

  /** The edges of the steps up to position `done` are drawn. */
  const scene = (i: number, done: number, highlight: Highlight): Scene => {
    const isKnown = (edge: Edge, from: number): boolean =>
      topic === "chain"
        ? Math.max(from, analysis[edge][from]) <= done
        : topic === "nesting" || from <= done || done === n.size - 2;
    const rowOf = (edge: Edge): Row => ({
      name: edge,
      tone: edge,
      valueAt: (from) => (isKnown(edge, from) ? n.at(analysis[edge][from]) : undefined),
    });
    const table = new Table(grid, topic === "nesting" ? [] : edges.map(rowOf), tableTop, 22);
    const height = table.bottom + 4;
    const marks = [
      ...onLayer(
        "towers",
        skyline.towers((j) => (j === i ? "ink" : highlight.lit.get(j))),
      ),
      ...cells(grid, wordY, (j) => (j === i ? { outline: "ink" } : { tint: highlight.lit.get(j) })),
      ...edges.flatMap((edge) =>
        onLayer(`${edge}-arcs`, [
          ...arcs(grid, zones[edge], analysis, (from) =>
            isKnown(edge, from) ? { strong: highlight[edge].includes(from) } : undefined,
          ),
          ...highlight[edge].flatMap((from) => [
            skyline.sightLine(from, analysis[edge][from]),
            ...table.ring(edge, from),
          ]),
        ]),
      ),
      ...table.marks(),
      ...columnTargets(grid, positions, height),
    ];
    const legends = [
      legend(grid, GROUND - 10, "rank"),
      legend(grid, wordY + CELL_HEIGHT / 2, "x"),
      ...table.legends(),
    ];
    return sceneOn(grid, { height }, marks, legends);
  };

  return {
    lastStep: positions.length - 1,
    at(step) {
      const i = positions[step];
      const told = TOPICS[topic](n, analysis, i);
      return { scene: scene(i, i, told), caption: told.caption };
    },
    question(step) {
      if (topic === "nesting") return undefined;
      const i = positions[step];
      const waiting = topic === "chain" ? chainFrom(analysis, i - 1) : [];
      const lit = new Map(waiting.map((l) => [l, "prev"] as const));
      return {
        ...(topic === "chain" ? walkQuestion(n, analysis, i) : edgeQuestion(n, analysis, topic, i)),
        scene: scene(i, i - 1, { next: [], prev: [], lit }),
      };
    },
  };
}

function chainFrom({ prev }: Analysis, top: number): number[] {
  const positions: number[] = [];
  for (let l = top; l >= 0; l = prev[l]) positions.push(l);
  return positions;
}

/** Where does round `r` stop? */
export function walkQuestion(n: Notation, analysis: Analysis, r: number): LessonQuestion {
  const choices = edgeQuestion(n, analysis, "prev", r).choices.map((offered) => {
    const l = Number(offered.position) - n.base;
    if (analysis.next[l] >= r) return offered;
    const fault = say`${n.at(l)} is not on the chain: it lost to ${n.at(analysis.next[l])} in an earlier round, so the walk skips it.`;
    return { ...offered, fault };
  });
  return { prompt: say`Round r = ${n.at(r)} walks down the chain. Where does it stop?`, choices };
}

function oneEdge(edge: Edge, n: Notation, analysis: Analysis, i: number): Told {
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

function nesting(n: Notation, { next, prev }: Analysis, i: number): Told {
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

function chain(n: Notation, analysis: Analysis, r: number): Told {
  const { prev } = analysis;
  const closed = chainFrom(analysis, r - 1).filter((l) => l > prev[r]);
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

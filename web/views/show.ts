// From a word and its settings to a snapshot, and from that to all that is shown, whatever the view.
import type { Mode } from "../engine/analysis.js";
import type { AnalysedWord } from "../model/analysed-word.js";
import { quizCaption } from "../model/narration/quiz.js";
import { Notation } from "../model/notation.js";
import { type Caption, say } from "../model/prose.js";
import type { Listing } from "../model/pseudocode.js";
import {
  type SelectingSnapshot,
  type SteppingSnapshot,
  selectionProblem,
} from "../model/snapshot.js";
import { readRange } from "../model/syntax.js";
import { scrollToPage, scrollToShow } from "../scene/follow.js";
import { Grid } from "../scene/grid.js";
import type { Row } from "../scene/marks/rows.js";
import type { Scene } from "../scene/shapes.js";
import type { SelectingView, SteppingView, Tally, ViewDefinition } from "./definition.js";
import { layersOf } from "./layers.js";
import { VIEWS, type View } from "./table.js";

export type Snapshot = {
  [V in View]: { readonly view: V } & ReturnType<(typeof VIEWS)[V]["snapshot"]>;
}[View];

type Playable = Extract<Snapshot, SteppingSnapshot>;

/** The part of the state that a view depends on, besides the word. */
interface ViewSettings {
  readonly view: View;
  readonly mode: Mode;
  readonly base: 0 | 1;
  readonly select: number | null;
  readonly step: number;
  readonly range: string;
  readonly layers: string;
  readonly controls: "full" | "player" | "none";
}

export function snapshotOf(analysed: AnalysedWord, settings: ViewSettings): Snapshot {
  const { view, mode, base, select, step, range, controls } = settings;
  const definition = VIEWS[view];
  const notation = new Notation(analysed.word, mode, base, definition.isFramed);
  const layers = layersOf(settings);
  if (!definition.hasSteps) {
    const selected =
      select === null || selectionProblem(settings, notation) ? undefined : select - base;
    const given = { notation, layers, selected, isStill: controls === "none" };
    return { ...definition.snapshot(given, analysed, mode), view } as Snapshot;
  }
  const run = definition.run(analysed, mode);
  const [first, last] = (readRange(range) ?? [0, run.last]).map((end) => Math.min(end, run.last));
  const playhead = { run, first, last, index: Math.max(first, Math.min(step, last)) };
  const given = { notation, layers, playhead, analysis: analysed.analysis(mode) };
  return { ...definition.snapshot(given, analysed, mode), view } as Snapshot;
}

export function isPlayable(snapshot: Snapshot | undefined): snapshot is Playable {
  return snapshot !== undefined && VIEWS[snapshot.view].hasSteps;
}

// A snapshot goes only to the view that made it, which the compiler cannot follow.
const stepping = ({ view }: Playable) => VIEWS[view] as SteppingView<SteppingSnapshot>;
const selecting = ({ view }: Exclude<Snapshot, Playable>) =>
  VIEWS[view] as SelectingView<SelectingSnapshot>;
const viewOf = ({ view }: Snapshot) => VIEWS[view] as ViewDefinition<never, unknown>;

export function captionOf(snapshot: Snapshot): Caption {
  const hasStarted = isPlayable(snapshot) && snapshot.playhead.index > 0;
  if (snapshot.notation.word.symbols.length === 0 && !hasStarted) {
    return {
      headline: say`The empty word`,
      sentence: say`Only the sentinels # and $ are left. Type a word, such as bababab, to see its arcs and factors.`,
      isPrompt: true,
    };
  }
  const told = viewOf(snapshot).caption(snapshot);
  return isPlayable(snapshot) && snapshot.quiz ? quizCaption(snapshot, snapshot.quiz, told) : told;
}

export function sceneOf(snapshot: Snapshot, grid: Grid): Scene {
  return viewOf(snapshot).scene(snapshot, grid);
}

/** The lines of the wrapped picture, or of a `part` of its columns. Each has a scene of its own. */
export function linesOf(
  { notation }: Snapshot,
  width: number,
  part?: readonly [first: number, last: number],
): Grid[] {
  return Grid.lines(notation, width, { part });
}

export function rowsOf(snapshot: Snapshot): Row[] {
  return viewOf(snapshot).rows(snapshot);
}

export function pseudocodeOf(snapshot: Playable): Listing[] {
  return snapshot.layers.has("pseudocode") ? stepping(snapshot).pseudocode(snapshot) : [];
}

export function tallyOf(snapshot: Snapshot | undefined): Tally | undefined {
  if (!isPlayable(snapshot) || !snapshot.layers.has("counters")) return undefined;
  return stepping(snapshot).tally?.(snapshot);
}

/** Where the action of the step is, or else the selection. */
export function columnOfInterest(snapshot: Snapshot): number {
  if (!isPlayable(snapshot)) return snapshot.selected ?? 0;
  const [anchor, reach = anchor] = stepping(snapshot).follow(snapshot);
  return reach;
}

/** Where to scroll so that the step, or else the selection, is in view. */
export function scrollToFollow(snapshot: Snapshot, grid: Grid): number {
  if (isPlayable(snapshot)) {
    const [anchor, reach = anchor] = stepping(snapshot).follow(snapshot);
    return scrollToPage(grid, anchor, snapshot.quiz?.cursor ?? reach);
  }
  if (snapshot.selected === undefined) return grid.scroll;
  return scrollToShow(
    grid,
    ...selecting(snapshot).follow(snapshot, snapshot.selected, grid.capacity),
  );
}

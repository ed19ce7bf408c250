import { runsCaption } from "../model/narration/runs.js";
import type { RunsSnapshot } from "../model/snapshot.js";
import { runAt, runLength } from "../model/word-runs.js";
import { runsRows, runsScene } from "../scene/views/runs.js";
import type { SelectingView } from "./definition.js";

export const runs: SelectingView<RunsSnapshot> = {
  label: "Runs",
  hasSteps: false,
  // Each mode finds only some of the runs.
  hasMode: false,
  isFramed: true,
  layers: { usual: ["runs", "next-arcs", "border", "extension"] },
  snapshot: (given, analysed) => ({
    ...given,
    runs: analysed.runs(),
    run: given.selected === undefined ? undefined : runAt(analysed.runs(), given.selected),
  }),
  caption: runsCaption,
  scene: runsScene,
  rows: runsRows,
  follow({ run }, i, capacity) {
    if (!run) return [i, 1];
    const fits = runLength(run) < capacity;
    const first = fits ? run.start : Math.max(run.start, i - Math.floor(capacity / 2));
    return [first, run.end + 1 - first];
  },
};

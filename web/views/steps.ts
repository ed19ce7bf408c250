import { lceMomentAt } from "../model/lce-moment.js";
import { stepsCaption } from "../model/narration/steps.js";
import { lcePseudocode } from "../model/pseudocode.js";
import type { StepsSnapshot } from "../model/snapshot.js";
import { stepsRows, stepsScene } from "../scene/views/steps.js";
import type { SteppingView } from "./definition.js";

export const steps: SteppingView<StepsSnapshot> = {
  label: "Steps",
  hasSteps: true,
  hasMode: true,
  isFramed: true,
  layers: {
    usual: [
      "next-arcs",
      "prev-arcs",
      "window",
      "next",
      "border",
      "prev",
      "plce",
      "lambda",
      "strip",
      "alignment",
      "pseudocode",
      "counters",
    ],
    more: ["work", "plain"],
    displaces: { work: ["next-arcs", "prev-arcs", "next", "border", "prev", "plce", "lambda"] },
  },
  run: (analysed, mode) => analysed.lceRun(mode),
  snapshot: (given) => ({
    ...given,
    moment: lceMomentAt(given.playhead.run.tape, given.notation.size, given.playhead.index),
  }),
  caption: stepsCaption,
  scene: stepsScene,
  rows: stepsRows,
  pseudocode: lcePseudocode,
  follow({ moment: { step } }) {
    if (step.kind === "compare") return [step.r, step.r + step.m];
    if (step.kind === "lambda") return [step.i];
    return [step.kind === "start" ? 0 : step.r];
  },
  tally({ moment: { counters, plainComparisons } }) {
    const counts = [
      { name: "comparisons", label: "Comparisons", count: counters.comparisons },
      { name: "lookups", label: "Look-ups", count: counters.lookups },
      { name: "plain", label: "With plain scans", count: plainComparisons },
      { name: "scans", label: "Scans", count: counters.scans },
    ];
    return { counts };
  },
};

import { factorMomentAt } from "../model/factor-moment.js";
import { factorsCaption } from "../model/narration/factors.js";
import { factorPseudocode } from "../model/pseudocode.js";
import type { FactorsSnapshot } from "../model/snapshot.js";
import { factorsRows, factorsScene } from "../scene/views/factors.js";
import type { SteppingView } from "./definition.js";

export const factors: SteppingView<FactorsSnapshot> = {
  label: "Factors",
  hasSteps: true,
  hasMode: true,
  // As in the paper, factorization numbers the word itself.
  isFramed: false,
  layers: { usual: ["lambda", "intervals", "leftmost", "factors", "seams", "pseudocode"] },
  run: (analysed, mode) => analysed.factorRun(mode),
  snapshot: (given, analysed, mode) => ({
    ...given,
    moment: factorMomentAt(given.playhead.run.tape, given.notation.size, given.playhead.index),
    cuts: analysed.cuts(mode),
  }),
  caption: factorsCaption,
  scene: factorsScene,
  rows: factorsRows,
  pseudocode: factorPseudocode,
  follow({ moment: { step }, cuts }) {
    if ("i" in step) return [step.i];
    if ("j" in step) return [step.j];
    if (step.kind === "factor") return [step.first];
    return [step.kind === "seam" ? cuts[step.cut] : 0];
  },
};

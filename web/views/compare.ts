import { compareCaption } from "../model/narration/compare.js";
import type { CompareSnapshot } from "../model/snapshot.js";
import { compareRows, compareScene } from "../scene/views/compare.js";
import type { SelectingView } from "./definition.js";

export const compare: SelectingView<CompareSnapshot> = {
  label: "Compare",
  hasSteps: false,
  hasMode: false,
  isFramed: true,
  layers: { usual: ["next-arcs", "next", "lambda", "gap", "border", "cfl", "reversed", "factors"] },
  snapshot: (given, analysed) => ({
    ...given,
    standard: analysed.analysis("standard"),
    inverse: analysed.analysis("inverse"),
    cuts: {
      cfl: analysed.cuts("standard"),
      reversed: analysed.reversedCuts(),
      icfl: analysed.cuts("inverse"),
    },
    borderedCount: analysed.borderedCount(),
  }),
  caption: compareCaption,
  scene: compareScene,
  rows: compareRows,
  follow: ({ inverse }, i) => [i, inverse.lambda[i] + 1],
};

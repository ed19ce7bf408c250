import { structureCaption } from "../model/narration/structure.js";
import type { StructureSnapshot } from "../model/snapshot.js";
import { STRUCTURE_LAYERS, structureRows, structureScene } from "../scene/views/structure.js";
import type { SelectingView } from "./definition.js";

export const structure: SelectingView<StructureSnapshot> = {
  label: "Structure",
  hasSteps: false,
  hasMode: true,
  isFramed: true,
  layers: { usual: STRUCTURE_LAYERS },
  snapshot: (given, analysed, mode) => ({
    ...given,
    analysis: analysed.analysis(mode),
    cuts: analysed.cuts(mode),
  }),
  caption: structureCaption,
  scene: structureScene,
  rows: structureRows,
  follow: ({ analysis }, i) => [i, analysis.lambda[i] + 1],
};

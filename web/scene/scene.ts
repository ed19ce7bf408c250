import type { Snapshot } from "../model/snapshot.js";
import { compareScene } from "./compare.js";
import { factorsScene } from "./factors.js";
import type { Grid } from "./grid.js";
import type { Scene } from "./shapes.js";
import { stepsScene } from "./steps.js";
import { structureScene } from "./structure.js";

export function sceneOf(snapshot: Snapshot, grid: Grid): Scene {
  switch (snapshot.view) {
    case "structure":
      return structureScene(snapshot, grid);
    case "steps":
      return stepsScene(snapshot, grid);
    case "factors":
      return factorsScene(snapshot, grid);
    case "compare":
      return compareScene(snapshot, grid);
  }
}

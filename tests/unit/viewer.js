import { loadCore } from "../../web/engine/core.js";
import { AnalysedWord } from "../../web/model/analysed-word.js";
import { plainText } from "../../web/model/prose.js";
import { Grid } from "../../web/scene/grid.js";
import { DEFAULT_STATE } from "../../web/state/state.js";
import { captionOf, sceneOf, snapshotOf } from "../../web/views/show.js";

const core = await loadCore();

/** Snapshots of one word, at any further state. */
export function viewer(word) {
  const analysed = new AnalysedWord(core, { ...DEFAULT_STATE, word });
  return (change) => snapshotOf(analysed, { ...DEFAULT_STATE, word, ...change });
}

export const hooksOf = (scene) => scene.marks.flatMap((mark) => mark.hooks ?? []);

export const wholeScene = (snapshot) =>
  sceneOf(snapshot, new Grid(snapshot.notation, Grid.whole(snapshot.notation)));

export function told(snapshot) {
  const { headline, sentence } = captionOf(snapshot);
  return `${plainText(headline)}. ${plainText(sentence)}`.replaceAll("\u00a0", " ");
}

// The course without a browser: what each screen shows and says after each press.
import lessons from "compiled:lessons";
import { loadCore } from "../../web/engine/core.ts";
import { AnalysedWord } from "../../web/model/analysed-word.ts";
import { plainText } from "../../web/model/prose.ts";
import { Grid } from "../../web/scene/grid.ts";
import { readPlace } from "../../web/site/pages/lessons/place.ts";
import { ScreenScript } from "../../web/site/pages/lessons/script.ts";
import { readState } from "../../web/state/state.ts";
import { captionOf, isPlayable, pseudocodeOf, sceneOf, snapshotOf } from "../../web/views/show.ts";

const core = await loadCore();

export const COURSE = lessons.flatMap((lesson) =>
  lesson.screens.map((screen) => ({ name: `${lesson.name}/${screen.name}`, screen })),
);

/** The screen's script, and the moment that a link with these fields opens on. */
export function open(name, fields = {}) {
  const [lesson, screen] = name.split("/");
  const { place } = readPlace({ lesson, screen, ...fields });
  const script = new ScreenScript(core, place);
  return { script, place, moment: script.at(place) };
}

export function presses(name, word) {
  const { script, place } = open(name, { word });
  return Array.from({ length: script.lastStage + 1 }, (_, stage) => script.at({ ...place, stage }));
}

/** The scene, the caption and any pseudocode; for a view also its snapshot. */
export function drawn(figure) {
  if (figure.scene) return { ...figure, code: [] };
  const { state } = readState(figure.attributes);
  const snapshot = snapshotOf(new AnalysedWord(core, state), state);
  const scene = sceneOf(snapshot, new Grid(snapshot.notation, { width: 900, scroll: 0 }));
  const code = isPlayable(snapshot) ? pseudocodeOf(snapshot) : [];
  return { snapshot, scene, caption: captionOf(snapshot), code };
}

export const sentence = (prose) => plainText(prose).replaceAll("\u00a0", " ");

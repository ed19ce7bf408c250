import type { InverseLyndonElement } from "../../../element/index.js";
import type { State } from "../../../state/state.js";
import { hasSteps, VIEW_NAMES } from "../../../views/table.js";
import type { Stage } from "../../present/stage.js";

/** The views are the screens. Where a view has no run, its steps are the word's positions. */
export function exploreStage(
  element: InverseLyndonElement,
  change: (detail: Partial<State>) => void,
): Stage {
  const lastPosition = (): number => {
    const { word, symbols, base } = element;
    const parts = symbols === "text" ? [...word.normalize()] : (word.match(/\d+/g) ?? []);
    return parts.length + base;
  };

  return {
    get slide() {
      // The view of a long word has taken its place.
      if (!element.isConnected) return undefined;
      const { view, mode, word, predict } = element;
      return { name: `${view} ${mode} ${predict} ${word}`, word };
    },
    step(direction) {
      if (hasSteps(element.view)) return element.stepBy(direction);
      const select = (element.select ?? element.base) + direction;
      if (direction > 0 ? select > lastPosition() : select <= element.base) return false;
      change({ select });
      return true;
    },
    turn(direction, toItsEnd) {
      const view = VIEW_NAMES[VIEW_NAMES.indexOf(element.view) + direction];
      if (!view) return;
      const step = toItsEnd && hasSteps(view) ? Number.POSITIVE_INFINITY : 0;
      change({ view, step, range: "", select: toItsEnd ? lastPosition() : element.base + 1 });
    },
    focus: (what) =>
      what === "word" ? element.selectWord() : element.focus({ preventScroll: true }),
  };
}

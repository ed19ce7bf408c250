import { html } from "lit-html";
import type { Core } from "../../../engine/core.js";
import type { Fields } from "../../../model/link.js";
import { questionAt } from "../../../model/question.js";
import { SnapshotBuilder } from "../../../state/snapshot-builder.js";
import { readState, writeState } from "../../../state/state.js";
import { layersOf } from "../../../views/layers.js";
import { isPlayable } from "../../../views/show.js";
import { VIEWS } from "../../../views/table.js";
import { excerpt } from "../../../word/glyphs.js";
import { InputError } from "../../../word/input-error.js";
import { withOpeningWord } from "../../shell/linked-element.js";
import type { Handout } from "../../shell/page.js";
import { stillElement } from "../../shell/still-element.js";

/** A view at one moment. A question of Predict has its answer apart. */
export function exploreHandout(fields: Fields, core: Core): Handout {
  if (fields.file !== undefined || fields.generate !== undefined)
    throw new InputError(
      "A slide holds its word, so it cannot show a file or a long word. Open a short stretch of that, and add it.",
      { code: "too-long" },
    );
  const { state, problems } = readState(withOpeningWord(fields));
  const { snapshot, notices } = new SnapshotBuilder(core).resolve(state);
  const problem = problems[0] ?? notices.find(({ isProblem }) => isProblem)?.text;
  if (problem || !snapshot) throw new InputError(problem, { code: "invalid-option" });

  const { notation } = snapshot;
  const word = excerpt(notation.word, 0, notation.word.symbols.length) || "the empty word";
  const title = `${VIEWS[state.view].label} of ${word}`;
  const body = stillElement(writeState(state));
  if (!isPlayable(snapshot)) return { title, body, presses: 0 };

  const { run, index } = snapshot.playhead;
  const question = state.predict
    ? questionAt(run, index, notation.size, layersOf(state))
    : undefined;
  if (!question) return { title: `${title}, step ${index}`, body, presses: 0 };
  const asking = { title: `${title}: predict`, body };
  if (question.about !== "call")
    return {
      ...asking,
      answer: html`<p>Position ${notation.at(question.answer)}.</p>`,
      presses: 1,
    };
  const answer = stillElement(writeState({ ...state, predict: false, step: question.decidedAt }));
  return { ...asking, answer, presses: question.decidedAt - index };
}

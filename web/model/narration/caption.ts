import { type Caption, say } from "../prose.js";
import type { Snapshot } from "../snapshot.js";
import { factorsCaption } from "./factors.js";
import { quizCaption } from "./quiz.js";
import { stepsCaption } from "./steps.js";
import { compareCaption, structureCaption } from "./structure.js";

export function captionOf(snapshot: Snapshot): Caption {
  if (
    snapshot.notation.word.symbols.length === 0 &&
    !("playhead" in snapshot && snapshot.playhead.index > 0)
  ) {
    return {
      headline: say`The empty word`,
      sentence: say`Only the sentinels # and $ are left. Type a word, such as bababab, to see its arcs and factors.`,
    };
  }
  if (snapshot.view === "structure") return structureCaption(snapshot);
  if (snapshot.view === "compare") return compareCaption(snapshot);
  const told = snapshot.view === "steps" ? stepsCaption(snapshot) : factorsCaption(snapshot);
  return snapshot.quiz ? quizCaption(snapshot, snapshot.quiz, told) : told;
}

// Undo for the word field. The browser's own replays old edits on whatever text the page has put
// there since, such as an accepted offer, and so garbles it.
import type { State } from "../state/state.js";
import { keyName } from "../ui/keys.js";
import type { WidgetControls } from "./widget-controls.js";

type FieldContent = Pick<State, "word" | "symbols">;

const DEPTH = 100;

export class WordHistory {
  readonly #entries: FieldContent[] = [];
  #place = -1;
  /** The kind of keystroke that made the latest entry. More of that kind are undone with it. */
  #run: string | undefined;

  constructor(readonly widget: WidgetControls) {}

  /** Told of every word that the field shows, and first of those that the reader typed. */
  record({ word, symbols }: FieldContent, keystroke?: string): void {
    if (word !== this.#entries[this.#place]?.word) {
      if (!keystroke || keystroke !== this.#run) this.#place++;
      this.#entries.length = this.#place;
      this.#run = keystroke;
    }
    this.#entries[this.#place] = { word, symbols };
    if (this.#place < DEPTH) return;
    this.#entries.shift();
    this.#place--;
  }

  /** The keys work even where the browser has nothing to undo; its Edit menu sends `beforeinput`. */
  handleEvent(event: KeyboardEvent | InputEvent): void {
    const by = directionOf(event);
    if (!by) return;
    event.preventDefault();
    const entry = this.#entries[this.#place + by];
    if (!entry) return;
    this.#place += by;
    this.#run = undefined;
    this.widget.change({ ...entry, select: null, step: 0 });
  }
}

function directionOf(event: KeyboardEvent | InputEvent): number | undefined {
  if ("inputType" in event) return { historyUndo: -1, historyRedo: 1 }[event.inputType];
  const key = keyName(event);
  if (key === "Ctrl+z") return event.shiftKey ? 1 : -1;
  return key === "Ctrl+y" && !event.metaKey ? 1 : undefined;
}

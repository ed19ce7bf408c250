import type { Order } from "../model/order.js";
import type { Notice } from "../state/notices.js";
import type { State } from "../state/state.js";
import type { Snapshot } from "../views/show.js";
import type { View } from "../views/table.js";
import type { Recipe } from "../word/generators.js";
import type { Player } from "./player.js";
import type { PredictMode } from "./predict-mode.js";

/** What the controls and the keys can see and do. */
export interface WidgetControls {
  readonly state: State;
  /** The last good one. */
  readonly snapshot: Snapshot | undefined;
  readonly order: Order | undefined;
  /** Whether the player and the sentence stay at the foot of the window, over a picture of several lines. */
  readonly isDocked: boolean;
  readonly notices: readonly Notice[];
  readonly history: {
    record(entry: Pick<State, "word" | "symbols">, keystroke?: string): void;
    handleEvent(event: KeyboardEvent | InputEvent): void;
  };
  readonly offers: { template(): unknown };
  readonly player: Player;
  readonly predictMode: PredictMode;
  readonly recipe: Recipe;
  /** A change that the reader makes. */
  change(change: Partial<State>): void;
  /** `caret` is where a single symbol was typed or deleted. */
  type(word: string, caret?: number): void;
  /** At the step where the reader left it. */
  openView(view: View): void;
  editRecipe(change: Partial<Recipe>): void;
  generate(): void;
  redraw(): void;
  focusPicture(): void;
}

/** A word that replaces the reader's, with none of the settings that belonged to the old one. */
export function newWord(word: string, select: number | null = null): Partial<State> {
  return { word, alphabet: "", symbols: "text", select, step: 0 };
}

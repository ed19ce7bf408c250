import type { LongWordAnalysis } from "../../../../model/long-word-analysis.js";
import type { Notation } from "../../../../model/notation.js";
import type { Stretch } from "../../../../scene/overview/lens.js";
import type { State } from "../../../../state/state.js";
import type { NoticeContent } from "../../../../ui/notice.js";
import type { LongWordState } from "../state.js";
import type { Navigation } from "./navigation.js";
import type { Viewer } from "./viewer.js";

/** What the view of a long word asks of the page's store. */
export interface LongWordActions {
  change(change: Partial<State>): void;
  look(window: Stretch | undefined): void;
  openStretch(columns: Stretch): void;
}

/** What the toolbar and the panels can see and do. */
export interface LongWordControls {
  readonly state: LongWordState;
  readonly analysis: LongWordAnalysis;
  readonly actions: LongWordActions;
  readonly notation: Notation;
  readonly viewer: Viewer;
  readonly navigation: Navigation;
  readonly columnsInView: Stretch;
  readonly selected: number | undefined;
  /** Under the pointer; it stands in for the selection without replacing it. */
  readonly hovered: number | undefined;
  say(message: NoticeContent | undefined): void;
}

import type { Notation } from "../../../../model/notation.js";
import type { Stretch } from "../../../../scene/overview/lens.js";
import type { NoticeContent } from "../../../../ui/notice.js";
import type { LongWordState } from "../state.js";
import type { ExploreStore } from "../store.js";
import type { NavigatedView, Navigation } from "./navigation.js";

/** What the view of a long word asks of the page's store. */
export type LongWordActions = Pick<ExploreStore, "change" | "look" | "openStretch">;

/** What the toolbar and the panels can see and do. */
export interface LongWordControls extends NavigatedView {
  readonly state: LongWordState;
  readonly actions: LongWordActions;
  readonly notation: Notation;
  readonly navigation: Navigation;
  readonly columnsInView: Stretch;
  /** Under the pointer; it stands in for the selection without replacing it. */
  readonly hovered: number | undefined;
  say(message: NoticeContent | undefined): void;
}

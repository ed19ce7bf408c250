// What keys and the pointer do.
import { OUTCOMES } from "../model/question.js";
import { stepAbout } from "../model/run.js";
import type { SelectingSnapshot } from "../model/snapshot.js";
import { keyName } from "../ui/keys.js";
import { isPlayable } from "../views/show.js";
import { SPEEDS } from "./player.js";
import type { WidgetControls } from "./widget-controls.js";

type Bindings = Record<string, ((event: KeyboardEvent) => void) | undefined>;

/** These stay the host's, so that a presenter can always leave a slide. */
const HOST_KEYS = ["Tab", "Escape", "PageDown", "PageUp"];
/** The shortcuts that edit text. Alt types characters too. */
const EDITING = /^Alt\+|^Ctrl\+([acvxyz]|Arrow.*|Home|End|Backspace|Delete)$/;

/** Hosts bind bare keys to slides and search, and cannot see that a field in here has the focus. */
export function keepKeyInside({ state }: WidgetControls, event: KeyboardEvent): void {
  // A click on a figure gives it the focus, but it has no use for most keys.
  if (state.controls === "none" && !event.defaultPrevented) return;
  const target = event.target as Element;
  const key = keyName(event);
  const isEditing = target.matches("textarea, input:not([type=range])") && EDITING.test(key);
  const isHosts = HOST_KEYS.includes(key) || (/^(Alt|Ctrl)\+/.test(key) && !isEditing);
  const isOurs = target.getRootNode() === (event.currentTarget as Element).getRootNode();
  if (isOurs && !isHosts) event.stopPropagation();
}

/** Safari gives a clicked button or slider no focus, and the next key would go to the host. */
export function focusClicked({ target, detail }: MouseEvent): void {
  const control = (target as Element).closest<HTMLElement>("button, [type=range]");
  if (detail > 0) control?.focus({ preventScroll: true });
}

export function handleKey(widget: WidgetControls, event: KeyboardEvent): void {
  const target = event.target as Element;
  const key = keyName(event);
  const isPress = (key === " " || key === "Enter") && target.matches("button");
  if (isPress || target.matches("select, .explain") || !target.closest(".stage")) return;
  const action = bindings(widget)[key];
  if (!action) return;
  event.preventDefault();
  action(event);
}

function bindings(widget: WidgetControls): Bindings {
  const { snapshot, state, player } = widget;
  if (!snapshot) return {};
  if (state.controls === "none") return state.autoplay ? { " ": () => player.toggle() } : {};
  return isPlayable(snapshot)
    ? { ...playerKeys(widget), ...quizKeys(widget) }
    : selectionKeys(widget, snapshot);
}

function selectionKeys(widget: WidgetControls, snapshot: SelectingSnapshot): Bindings {
  const { selected, notation } = snapshot;
  const last = notation.size - 1;
  const select = (i: number) => () =>
    widget.change({ select: notation.at(Math.max(0, Math.min(i, last))) });
  return {
    ArrowRight: select((selected ?? 0) + 1),
    ArrowLeft: select((selected ?? last) - 1),
    Home: select(0),
    End: select(last),
  };
}

function playerKeys(widget: WidgetControls): Bindings {
  const { player, state } = widget;
  const shiftSpeed = (by: number) => () =>
    player.set("speed", SPEEDS[SPEEDS.indexOf(player.speed) + by] ?? player.speed);
  return {
    ArrowRight: () => player.move(1),
    ArrowLeft: () => player.move(-1),
    Home: () => player.goTo(0),
    End: () => player.goTo(Number.POSITIVE_INFINITY),
    " ": () => player.toggle(),
    n: ({ shiftKey }) => player.jump(shiftKey ? -1 : 1),
    g: () => player.set("grain", (player.grain + 1) % 3),
    q: () => widget.change({ predict: !state.predict }),
    "+": shiftSpeed(1),
    "=": shiftSpeed(1),
    "-": shiftSpeed(-1),
    Enter: state.predict ? () => player.move(1) : undefined,
  };
}

function quizKeys({ predictMode }: WidgetControls): Bindings {
  if (!predictMode.open) return {};
  const { question, cursor } = predictMode.open;
  if (question.about === "call") {
    const outcomes = Object.keys(OUTCOMES) as (keyof typeof OUTCOMES)[];
    const digits = outcomes.map((outcome, k) => [k + 1, () => predictMode.answer(outcome)]);
    return { Enter: undefined, ...Object.fromEntries(digits) };
  }
  return {
    ArrowRight: () => predictMode.nudge(1),
    ArrowLeft: () => predictMode.nudge(-1),
    Enter: () => (cursor === undefined ? predictMode.nudge(-1) : predictMode.answer(cursor)),
  };
}

/** Hovering selects or aims; a tap also answers, or goes to the step that deals with the position. */
export function pointAt(widget: WidgetControls, i: number, isTap: boolean): void {
  const { snapshot, state, player, predictMode } = widget;
  if (state.controls === "none") {
    if (isTap && state.autoplay) player.toggle();
  } else if (!isPlayable(snapshot)) {
    if (state.select !== i + state.base) widget.change({ select: i + state.base });
  } else if (predictMode.open && predictMode.open.question.about !== "call") {
    predictMode.point(i);
    if (isTap) predictMode.answer(i);
  } else if (isTap && !state.predict) player.goTo(stepAbout(snapshot.playhead.run, i));
}

export function pickStep({ state, player, predictMode }: WidgetControls, step: number): void {
  if (state.controls !== "none" && !predictMode.open) player.goTo(step);
}

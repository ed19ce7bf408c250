// Which presses are meant for Present, and not for the control that has the focus.
import { keyName } from "../../ui/keys.js";

/** Clickers send any of these. */
export const CLICKER: Record<string, 1 | -1 | undefined> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  " ": 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

/** A control that was reached by Tab keeps Space and the arrows. One that was clicked does not. */
let isTabbing = false;

export function forgetTabbing(): void {
  isTabbing = false;
}

/** The key's name, unless the press is for a field, a menu or the picture. */
export function keyForPresent(event: KeyboardEvent): string | undefined {
  const key = keyName(event);
  const path = event.composedPath().filter((target) => target instanceof Element);
  isTabbing ||= key === "Tab";
  if (/^(Page|F5)/.test(key)) return key;
  // An open menu takes the first Esc.
  if (path.some((target) => target.matches(".menu:has(:popover-open)"))) return undefined;
  if (key === "Escape") return key;
  if (path[0]?.matches("textarea, select, input:not([type=range], [type=checkbox])"))
    return undefined;
  const isOnControl = isTabbing && path[0]?.matches("button, input");
  return CLICKER[key] && (event.shiftKey || isOnControl) ? undefined : key;
}

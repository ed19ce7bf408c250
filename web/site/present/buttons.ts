import { html, render } from "lit-html";
import { showKeyList } from "./key-list.js";
import { startPresenting, stopPresenting } from "./present.js";

/** "Present", which gives way to "Keys" and "Leave" while presenting. */
export function presentButtons(): HTMLElement {
  const buttons = document.createElement("span");
  buttons.className = "present-buttons";
  buttons.slot = "actions";
  render(
    html`
      <button class="start" title="Full screen, for a lecture (P)" aria-keyshortcuts="P" @click=${startPresenting}>Present</button>
      <button aria-keyshortcuts="?" @click=${showKeyList}>Keys ?</button>
      <button aria-keyshortcuts="Escape" @click=${stopPresenting}>Leave</button>`,
    buttons,
  );
  return buttons;
}

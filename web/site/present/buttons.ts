import { html, render } from "lit-html";
import { showKeyList } from "./key-list.js";
import { askToAddSlide, startPresenting, stopPresenting } from "./present.js";

/** "+ Slide" and "Present", which give way to "Keys" and "Leave" while presenting. */
export function presentButtons(): HTMLElement {
  const buttons = document.createElement("span");
  buttons.className = "present-buttons";
  buttons.slot = "actions";
  render(
    html`
      <button class="add-slide" title="Add this moment to your slides (S)" aria-keyshortcuts="S" @click=${askToAddSlide}>+ Slide</button>
      <button class="start" title="Full screen, for a lecture (P or F5)" aria-keyshortcuts="P F5" @click=${startPresenting}>Present</button>
      <button class="while" aria-keyshortcuts="?" @click=${showKeyList}>Keys ?</button>
      <button class="while" aria-keyshortcuts="Escape" @click=${stopPresenting}>Leave</button>`,
    buttons,
  );
  return buttons;
}

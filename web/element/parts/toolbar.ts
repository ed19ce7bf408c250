import { html, type TemplateResult } from "lit-html";
import { fold } from "../../ui/fold.js";
import { optionsMenu } from "../../ui/options.js";
import type { WidgetControls } from "../widget-controls.js";
import { examplesMenu } from "./examples.js";

export function toolbar(widget: WidgetControls): TemplateResult {
  const { word, symbols } = widget.state;
  const { history } = widget;
  history.record({ word, symbols });
  const onInput = (event: InputEvent): void => {
    const { value, selectionStart } = event.target as HTMLTextAreaElement;
    const isKeystroke =
      /^(insertText|deleteContent)/.test(event.inputType) &&
      Math.abs(value.length - word.length) <= 2;
    history.record({ word: value, symbols }, isKeystroke ? event.inputType : undefined);
    widget.type(value, isKeystroke ? selectionStart : undefined);
  };
  const onKey = (event: KeyboardEvent): void => {
    history.handleEvent(event);
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    widget.focusPicture();
  };
  // A text area, because a one-line field would turn pasted line ends into something else.
  return html`
    <div class="toolbar" part="toolbar">
      <textarea class="word" part="word" aria-label="Word" rows=${word.includes("\n") ? 2 : 1} wrap="off" spellcheck="false"
        autocapitalize="off" autocomplete="off" autocorrect="off"
        placeholder=${symbols === "text" ? "Type a word" : "Type integers, such as 3 1 4 15 9"}
        .value=${word} @input=${onInput} @beforeinput=${history} @keydown=${onKey}></textarea>
      ${fold("More controls", "fold")}
      ${examplesMenu(widget)}
      ${optionsMenu(widget)}
      <slot name="actions"></slot>
    </div>`;
}

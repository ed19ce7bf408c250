import { html, nothing, type TemplateResult } from "lit-html";
import { modeChoice } from "../../ui/options.js";
import { VIEW_NAMES, VIEWS, type View } from "../../views/table.js";
import type { WidgetControls } from "../widget-controls.js";

export function tabs(widget: WidgetControls): TemplateResult {
  const { view: current, mode } = widget.state;
  const onKey = (event: KeyboardEvent): void => {
    const index = VIEW_NAMES.indexOf(current);
    const wanted = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const next = (wanted + VIEW_NAMES.length) % VIEW_NAMES.length;
    widget.openView(VIEW_NAMES[next]);
    ((event.currentTarget as Element).children[next] as HTMLElement).focus({ preventScroll: true });
  };
  const tab = (view: View): TemplateResult =>
    html`<button role="tab" aria-selected=${view === current} tabindex=${view === current ? 0 : -1} @click=${() => widget.openView(view)}>${VIEWS[view].label}</button>`;
  // After a click, the arrow keys are expected to work the picture.
  return html`
    <div class="tabs" part="tabs">
      <div role="tablist" aria-label="View" @keydown=${onKey} @click=${() => widget.focusPicture()}>${VIEW_NAMES.map(tab)}</div>
      ${VIEWS[current].hasMode ? modeChoice(mode, (chosen) => widget.change({ mode: chosen, step: 0 })) : nothing}
    </div>`;
}

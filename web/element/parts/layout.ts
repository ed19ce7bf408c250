import { html, nothing, type TemplateResult } from "lit-html";
import { notice } from "../../ui/notice.js";
import { isPlayable } from "../../views/show.js";
import type { WidgetControls } from "../widget-controls.js";
import { listingsBelow, panels } from "./panels.js";
import { playerControls } from "./player-controls.js";
import { tabs } from "./tabs.js";
import { toolbar } from "./toolbar.js";

export function layout(widget: WidgetControls, picture: Element): TemplateResult {
  const { state, snapshot } = widget;
  const isFull = state.controls === "full";
  return html`
    <div class="widget">
      ${isFull ? toolbar(widget) : nothing}
      ${notices(widget)}
      ${isFull ? widget.offers.template() : nothing}
      ${isFull ? tabs(widget) : nothing}
      <div class="stage" role=${isFull ? "tabpanel" : nothing} aria-label=${isFull ? state.view : nothing} ?hidden=${!snapshot}>
        ${state.controls === "none" ? nothing : printNote(widget)}
        ${picture}
        <div class="dock" ?data-sticky=${widget.isDocked}>
          ${isPlayable(snapshot) && state.controls !== "none" ? playerControls(widget, snapshot.playhead) : nothing}
          ${snapshot ? panels(widget, snapshot) : nothing}
        </div>
        ${widget.isDocked ? listingsBelow(snapshot) : nothing}
      </div>
    </div>`;
}

/** On paper, in place of the controls that would say it. */
function printNote({ state, snapshot, order }: WidgetControls): TemplateResult {
  const playhead = isPlayable(snapshot) && snapshot.playhead;
  const step = playhead ? `Step ${playhead.index} of ${playhead.run.last}. ` : "";
  return html`<p class="print-note">${step}${state.alphabet && html`Order: <bdo dir="ltr">${order?.summary}</bdo>`}</p>`;
}

/** The element's own children, and the reason if they are there to stay. */
export function failure(reason?: string): TemplateResult {
  const advice =
    "This needs a current browser, and a page whose Content Security Policy allows 'wasm-unsafe-eval'.";
  return html`${reason ? notice({ text: `${reason} ${advice}`, isProblem: true }) : nothing}<slot></slot>`;
}

function notices(widget: WidgetControls): TemplateResult[] {
  return widget.notices.map(({ offer, ...content }) => {
    if (!offer || widget.state.controls !== "full") return notice(content);
    const act = (): void => {
      widget.change(offer.change);
      widget.focusPicture();
    };
    return notice({ ...content, actions: [{ label: offer.label, act }] });
  });
}

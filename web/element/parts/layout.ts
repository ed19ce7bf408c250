import { html, nothing, type TemplateResult } from "lit-html";
import { isPlayable } from "../../model/snapshot.js";
import type { WidgetControls } from "../widget-controls.js";
import { panels } from "./panels.js";
import { playerBar } from "./player-bar.js";
import { tabs } from "./tabs.js";
import { toolbar } from "./toolbar.js";

export function layout(context: WidgetControls, picture: Element): TemplateResult {
  const { state, snapshot } = context;
  const isFull = state.controls === "full";
  return html`
    <div class="widget" data-controls=${state.controls}>
      ${isFull ? toolbar(context) : nothing}
      ${notices(context)}
      ${isFull ? tabs(context) : nothing}
      <div class="stage" role=${isFull ? "tabpanel" : nothing} aria-label=${isFull ? state.view : nothing} ?hidden=${!snapshot}>
        ${picture}
        ${isPlayable(snapshot) && state.controls !== "none" ? playerBar(context, snapshot.playhead) : nothing}
        ${snapshot ? panels(context, snapshot) : nothing}
      </div>
    </div>`;
}

/** The element's own children, and the reason if they are there to stay. */
export function failure(reason?: string): TemplateResult {
  const advice =
    "This needs a current browser, and a page whose Content Security Policy allows 'wasm-unsafe-eval'.";
  return html`${reason ? html`<p class="notice problem" role="alert">${reason} ${advice}</p>` : nothing}<slot></slot>`;
}

function notices(context: WidgetControls): TemplateResult {
  const items = context.notices.map(({ text, isProblem, offer }) => {
    const accept = (): void => {
      context.change(offer?.change ?? {});
      context.focusPicture();
    };
    return html`
      <p class="notice ${isProblem ? "problem" : ""}" role=${isProblem ? "alert" : "status"}>
        <span>${text}</span>
        ${offer && context.state.controls === "full" ? html`<button @click=${accept}>${offer.label}</button>` : nothing}
      </p>`;
  });
  return html`${items}`;
}

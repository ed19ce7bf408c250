import { html, nothing, type TemplateResult } from "lit-html";
import type { Listing } from "../../model/pseudocode.js";
import { prose } from "../../ui/prose.js";
import type { Tally } from "../../views/definition.js";
import { layersOf, toggleLayer } from "../../views/layers.js";
import { captionOf, isPlayable, pseudocodeOf, type Snapshot, tallyOf } from "../../views/show.js";
import { formatCount } from "../../word/input-error.js";
import type { WidgetControls } from "../widget-controls.js";
import { answers } from "./answers.js";

/** The sentence about the picture, with the counters and the pseudocode beside it. */
export function panels(widget: WidgetControls, snapshot: Snapshot): unknown {
  const isBare = widget.state.controls === "none";
  const { headline, sentence, isPrompt } = captionOf(snapshot);
  // A still figure cannot be worked, so it invites nobody to.
  if (isBare && isPrompt && !isPlayable(snapshot)) return nothing;
  const playing = isPlayable(snapshot) ? snapshot : undefined;
  const cursor = playing?.quiz?.guess === undefined ? playing?.quiz?.cursor : undefined;
  return html`
    <div class="panels" ?data-steps=${playing}>
      <div class="panel caption" part="caption">
        ${workSwitch(widget)}
        <div class="told" aria-live=${widget.player.playing === "by itself" ? "off" : "polite"} aria-atomic="true">
          <span class="visually-hidden">${playing ? `Step ${playing.playhead.index}.` : ""} ${cursor === undefined ? "" : `Position ${snapshot.notation.at(cursor)}.`}</span>
          <p class="headline">${prose(headline)}</p>
          <p class="sentence">${prose(sentence)}</p>
        </div>
        ${isBare ? nothing : belowCaption(widget, snapshot)}
      </div>
      ${playing && !isBare && !widget.isDocked ? pseudocodeOf(playing).map(listing) : nothing}
    </div>`;
}

/** In the dock, the pseudocode would cover too much of the picture. */
export function listingsBelow(snapshot: Snapshot | undefined): unknown {
  const listings = isPlayable(snapshot) ? pseudocodeOf(snapshot).map(listing) : [];
  return listings.length > 0 ? html`<div class="panels">${listings}</div>` : nothing;
}

function workSwitch(widget: WidgetControls): unknown {
  const { state } = widget;
  const layers = toggleLayer(state, "work");
  // An author who chose the layers, and left out the options, keeps them.
  const isPinned = state.controls !== "full" && state.layers !== "" && layers !== "";
  if (state.view !== "steps" || state.controls === "none" || isPinned) return nothing;
  return html`<button class="work" part="work" aria-pressed=${layersOf(state).has("work")} title="Show each comparison made so far" @click=${() => widget.change({ layers })}>Work</button>`;
}

function belowCaption(widget: WidgetControls, snapshot: Snapshot): unknown {
  if (isPlayable(snapshot) && widget.state.predict) return answers(widget, snapshot.quiz);
  const tally = tallyOf(snapshot);
  return tally ? counters(tally) : nothing;
}

function counters({ counts }: Tally): TemplateResult {
  const counter = ({ name, label, count }: Tally["counts"][number]): TemplateResult =>
    html`<div><dt>${label}</dt><dd data-counter=${name}>${formatCount(count)}</dd></div>`;
  return html`<dl class="counters" part="counters">${counts.map(counter)}</dl>`;
}

function listing({ title, lines }: Listing): TemplateResult {
  return html`
    <div class="panel code" part="code" role="group" aria-label=${title}>
      <p class="title" aria-hidden="true">${title}</p>
      <ol>${lines.map(({ text, state }) => html`<li class=${state} aria-current=${state === "current" ? "step" : nothing}>${text}</li>`)}</ol>
    </div>`;
}

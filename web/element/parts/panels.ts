import { html, nothing, type TemplateResult } from "lit-html";
import type { Listing } from "../../model/pseudocode.js";
import type { StepsSnapshot } from "../../model/snapshot.js";
import { prose } from "../../ui/prose.js";
import { captionOf, isPlayable, pseudocodeOf, type Snapshot } from "../../views/show.js";
import { formatCount } from "../../word/input-error.js";
import type { WidgetControls } from "../widget-controls.js";
import { answers } from "./answers.js";

/** The sentence about the picture, with the counters and the pseudocode beside it. */
export function panels(
  widget: WidgetControls,
  snapshot: Snapshot,
): TemplateResult | typeof nothing {
  const isBare = widget.state.controls === "none";
  if (isBare && snapshot.view === "structure" && snapshot.selected === undefined) return nothing;
  const { headline, sentence } = captionOf(snapshot);
  const playing = isPlayable(snapshot) ? snapshot : undefined;
  const cursor = playing?.quiz?.guess === undefined ? playing?.quiz?.cursor : undefined;
  return html`
    <div class="panels" data-view=${snapshot.view}>
      <div class="panel caption" part="caption">
        <div class="told" aria-live=${widget.player.playing === "by itself" ? "off" : "polite"} aria-atomic="true">
          <span class="visually-hidden">${playing ? `Step ${playing.playhead.index}.` : ""} ${cursor === undefined ? "" : `Position ${snapshot.notation.at(cursor)}.`}</span>
          <p class="headline">${prose(headline)}</p>
          <p class="sentence">${prose(sentence)}</p>
        </div>
        ${isBare ? nothing : belowCaption(widget, snapshot)}
      </div>
      ${playing && !isBare ? pseudocodeOf(playing).map(listing) : nothing}
    </div>`;
}

function belowCaption(widget: WidgetControls, snapshot: Snapshot): unknown {
  if (isPlayable(snapshot) && widget.state.predict) return answers(widget, snapshot.quiz);
  return snapshot.view === "steps" ? counters(snapshot) : nothing;
}

function counters({ moment: { counters, plainComparisons } }: StepsSnapshot): TemplateResult {
  const counter = (name: string, label: string, count: number): TemplateResult =>
    html`<div class=${name}><dt>${label}</dt><dd data-counter=${name}>${formatCount(count)}</dd></div>`;
  return html`
    <div class="counters" part="counters">
      <dl>
        ${counter("comparisons", "Comparisons", counters.comparisons)}
        ${counter("lookups", "Look-ups", counters.lookups)}
        ${counter("plain", "With plain scans", plainComparisons)}
        ${counter("scans", "Scans", counters.scans)}
      </dl>
      <svg class="plot" aria-hidden="true"></svg>
    </div>`;
}

function listing({ title, lines }: Listing): TemplateResult {
  return html`
    <div class="panel code" part="code" role="group" aria-label=${title}>
      <p class="title" aria-hidden="true">${title}</p>
      <ol>${lines.map(({ text, state }) => html`<li class=${state} aria-current=${state === "current" ? "step" : nothing}>${text}</li>`)}</ol>
    </div>`;
}

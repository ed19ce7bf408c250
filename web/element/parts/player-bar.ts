import { html, nothing, type TemplateResult } from "lit-html";
import type { Playhead } from "../../model/snapshot.js";
import { formatCount } from "../../word/input-error.js";
import { SPEEDS } from "../player.js";
import type { WidgetControls } from "../widget-controls.js";
import { dropdown } from "./controls.js";

const ICONS = {
  first: "M3 3h2v10H3zM13 3v10L6 8z",
  back: "M10.5 2.5 5 8l5.5 5.5 1.4-1.4L7.8 8l4.1-4.1z",
  play: "M4 2.5v11L13.5 8z",
  pause: "M4 3h3v10H4zM9 3h3v10H9z",
  forward: "M5.5 2.5 11 8l-5.5 5.5-1.4-1.4L8.2 8 4.1 3.9z",
  last: "M11 3h2v10h-2zM3 3v10l7-5z",
};

export function playerBar(context: WidgetControls, playhead: Playhead): TemplateResult {
  const { player, state } = context;
  const { run, index, first, last } = playhead;
  const isPlaying = player.playing !== "no";
  // aria-disabled, because a disabled button would drop the keyboard's focus at either end.
  const button = (
    icon: keyof typeof ICONS,
    label: string,
    key: string,
    isSpent: boolean,
    act: () => void,
  ): TemplateResult => html`
    <button class=${icon === "play" || icon === "pause" ? "icon primary" : "icon"} part=${icon === "back" || icon === "forward" ? icon : nothing} aria-label=${label} title="${label} (${key})" aria-disabled=${isSpent} @click=${act}>
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[icon]}/></svg>
    </button>`;
  return html`
    <div class="player" part="player" role="group" aria-label="Player">
      <div class="transport">
        ${button("first", "First step", "Home", index === first, () => player.goTo(first))}
        ${button("back", "Back", "←", index === first, () => player.move(-1))}
        ${button(isPlaying ? "pause" : "play", isPlaying ? "Pause" : "Play", "Space", false, () => player.toggle())}
        ${button("forward", "Forward", "→", index === last, () => player.move(1))}
        ${button("last", "Last step", "End", index === last, () => player.goTo(last))}
      </div>
      ${scrubber(context, playhead)}
      <div class="settings" part="settings">
        <button class="landmark ${run.landmark}" title="Next ${run.landmark} (N)" aria-disabled=${player.landmark(1) === undefined} @click=${() => player.jump(1)}>Next ${run.landmark}</button>
        ${dropdown(
          "Grain (G)",
          run.grains.map((grain) => grain.label),
          player.grain,
          (grain) => player.set("grain", grain),
        )}
        ${dropdown(
          "Speed (+ and −)",
          SPEEDS.map((speed) => `${speed}×`),
          SPEEDS.indexOf(player.speed),
          (k) => player.set("speed", SPEEDS[k]),
        )}
        <button aria-pressed=${state.predict} title="Stop before each decision and ask (Q)" @click=${() => context.change({ predict: !state.predict })}>Predict</button>
      </div>
    </div>`;
}

function scrubber({ player }: WidgetControls, playhead: Playhead): TemplateResult {
  const { run, index, first, last } = playhead;
  return html`
    <div class="scrubber">
      <div class="rail">
        <svg class=${run.landmark} viewBox="0 0 ${TICKS} 1" preserveAspectRatio="none" aria-hidden="true"><path d=${ticks(playhead)}/></svg>
        <input type="range" aria-label="Step" aria-valuetext="${index} of ${run.last}" min=${first} max=${last} .value=${String(index)}
          @input=${({ target }: Event) => player.goTo((target as HTMLInputElement).valueAsNumber)}>
      </div>
      <span class="count" aria-hidden="true">${formatCount(index).padStart(formatCount(run.last).length, "\u2007")} / ${formatCount(run.last)}</span>
    </div>`;
}

const TICKS = 400;

/** At most one mark for each of `TICKS` places, however long the run. */
function ticks({ run, first, last }: Playhead): string {
  let path = "";
  let previous = -1;
  for (const step of run.landmarks) {
    const x = Math.round(((step - first) / (last - first || 1)) * TICKS);
    if (step >= first && step <= last && x !== previous) path += `M${x} 0v1`;
    previous = x;
  }
  return path;
}

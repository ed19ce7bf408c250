import { html, nothing, type TemplateResult } from "lit-html";
import type { Meaning } from "../model/prose.js";
import { formatCount } from "../word/input-error.js";

export interface Playback {
  readonly index: number;
  readonly first: number;
  readonly last: number;
  /** The last step of all, if `last` is only the end of a range. */
  readonly total?: number;
  readonly goTo: (step: number) => void;
  readonly move: (direction: 1 | -1) => void;
  /** Without it, there is no Play button. */
  readonly play?: { readonly isOn: boolean; readonly toggle: () => void };
  /** Steps to mark on the scrubber, in order. */
  readonly marks?: { readonly meaning: Meaning; readonly steps: readonly number[] };
}

const BUTTONS = {
  first: ["First step", "Home", "M3 3h2v10H3zM13 3v10L6 8z"],
  back: ["Back", "←", "M10.5 2.5 5 8l5.5 5.5 1.4-1.4L7.8 8l4.1-4.1z"],
  play: ["Play", "Space", "M4 2.5v11L13.5 8z"],
  pause: ["Pause", "Space", "M4 3h3v10H4zM9 3h3v10H9z"],
  forward: ["Forward", "→", "M5.5 2.5 11 8l-5.5 5.5-1.4-1.4L8.2 8 4.1 3.9z"],
  last: ["Last step", "End", "M11 3h2v10h-2zM3 3v10l7-5z"],
};

/** The transport buttons and the scrubber, followed by the caller's own `settings`. */
export function playerBar(playback: Playback, settings: unknown = nothing): TemplateResult {
  const { index, first, last, goTo, move, play } = playback;
  const button = (name: keyof typeof BUTTONS, isSpent: boolean, act: () => void): unknown => {
    const [label, key, icon] = BUTTONS[name];
    const isPrimary = play ? name === "play" || name === "pause" : name === "forward";
    // aria-disabled, because a disabled button would drop the keyboard's focus at either end.
    return html`
      <button class=${isPrimary ? "primary" : nothing} part=${name === "back" || name === "forward" ? name : nothing}
        aria-label=${label} title="${label} (${key})" aria-disabled=${isSpent} @click=${act}>
        <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${icon}/></svg>
      </button>`;
  };
  return html`
    <div class="player" part="player" role="group" aria-label="Player">
      <div class="transport">
        ${button("first", index === first, () => goTo(first))}
        ${button("back", index === first, () => move(-1))}
        ${play ? button(play.isOn ? "pause" : "play", false, play.toggle) : nothing}
        ${button("forward", index === last, () => move(1))}
        ${button("last", index === last, () => goTo(last))}
      </div>
      ${scrubber(playback)}
      ${settings}
    </div>`;
}

function scrubber(playback: Playback): TemplateResult {
  const { index, first, last, total = last, goTo, marks } = playback;
  return html`
    <div class="scrubber">
      <div class="rail">
        <svg class="tinted ${marks?.meaning}" viewBox="0 0 ${TICKS} 1" preserveAspectRatio="none" aria-hidden="true"><path d=${ticks(playback)} stroke-width=${(marks?.steps.length ?? 0) > 40 ? 0.75 : 2}/></svg>
        <input type="range" aria-label="Step" aria-valuetext="${index} of ${total}" min=${first} max=${last} .value=${String(index)}
          @input=${({ target }: Event) => goTo((target as HTMLInputElement).valueAsNumber)}>
      </div>
      <span class="count" aria-hidden="true">${formatCount(index).padStart(formatCount(total).length, "\u2007")} / ${formatCount(total)}</span>
    </div>`;
}

const TICKS = 400;

/** At most one mark for each of `TICKS` places, however long the run. */
function ticks({ marks, first, last }: Playback): string {
  let path = "";
  let previous = -1;
  for (const step of marks?.steps ?? []) {
    const x = Math.round(((step - first) / (last - first || 1)) * TICKS);
    if (step >= first && step <= last && x !== previous) path += `M${x} 0v1`;
    previous = x;
  }
  return path;
}

import { html, type TemplateResult } from "lit-html";
import type { Playhead } from "../../model/snapshot.js";
import { dropdown } from "../../ui/choice.js";
import { fold } from "../../ui/fold.js";
import { type Playback, playerBar } from "../../ui/player-bar.js";
import { SPEEDS } from "../player.js";
import type { WidgetControls } from "../widget-controls.js";

export function playerControls(widget: WidgetControls, playhead: Playhead): TemplateResult {
  const { player, state } = widget;
  const { run } = playhead;
  const grains = run.grains.map((grain) => grain.label);
  const speeds = SPEEDS.map((speed) => `${speed}×`);
  const playback: Playback = {
    ...playhead,
    total: run.last,
    goTo: (step) => player.goTo(step),
    move: (direction) => player.move(direction),
    play: { isOn: player.playing !== "no", toggle: () => player.toggle() },
    // A mark ahead would tell Predict mode's answer.
    marks: { meaning: run.landmark, steps: state.predict ? [] : run.landmarks },
  };
  const settings = html`
    ${fold("Player settings", "settings")}
    <div class="settings" part="settings">
      <button class="tinted ${run.landmark}" title="Next ${run.landmark} (N)" aria-disabled=${player.landmark(1) === undefined} @click=${() => player.jump(1)}>Next ${run.landmark}</button>
      ${dropdown("Grain (G)", grains, player.grain, (grain) => player.set("grain", grain))}
      ${dropdown("Speed (+ and −)", speeds, SPEEDS.indexOf(player.speed), (k) => player.set("speed", SPEEDS[k]))}
      <button aria-pressed=${state.predict} title="Stop before each decision and ask (Q)" @click=${() => widget.change({ predict: !state.predict })}>Predict</button>
    </div>`;
  return playerBar(playback, settings);
}

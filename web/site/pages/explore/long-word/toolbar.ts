import { html, type TemplateResult } from "lit-html";
import { lengthOf, middleOf, type Stretch } from "../../../../scene/overview/lens.js";
import { closeMenu, menu } from "../../../../ui/menu.js";
import { modeChoice, optionsMenu } from "../../../../ui/options.js";
import { attempt, formatCount, InputError } from "../../../../word/input-error.js";
import { TRACE_LIMIT } from "../../../../word/limits.js";
import { copyLink } from "../../../shell/copy-link.js";
import { readFactor, readPlace, readSteppable, writePlace } from "../places.js";
import { linkOf } from "../state.js";
import type { LongWordControls } from "./controls.js";

/** How many symbols are offered for stepping when more are in view than can be. */
const OFFERED = 100;

export function toolbar(controls: LongWordControls): TemplateResult {
  const { navigation, analysis, notation } = controls;
  const count = analysis.factors[analysis.mode].cuts.length - 1;
  const goToPlace = (text: string): void => {
    const place = readPlace(text, notation);
    if (lengthOf(place) === 1) navigation.toPosition(place.from);
    else controls.viewer.zoomTo(place);
  };
  const field = (name: string, label: string, hint: string, go: (text: string) => void) => html`
    <form @submit=${submitted(controls, go)}>
      <input class=${name} aria-label=${label} title="${label}: type it and press Enter" placeholder=${hint} enterkeyhint="go" autocomplete="off">
    </form>`;
  const icon = (label: string, sign: string, act: () => void): TemplateResult =>
    html`<button class="icon" aria-label=${label} title=${label} @click=${act}>${sign}</button>`;
  return html`
    <div class="tools">
      <div class="group" role="group" aria-label="Zoom">
        ${icon("Zoom out", "−", () => navigation.zoom(0.25))}${icon("Zoom in", "+", () => navigation.zoom(4))}
        <button @click=${() => navigation.toWhole()}>Whole</button>
      </div>
      <div class="group" role="group" aria-label="Go to">
        ${field("place", "Go to a position, or a range such as 1000-2000", "Position", goToPlace)}
        ${field("factor", "Go to a factor", "Factor", (text) => navigation.toFactor(readFactor(text, count)))}
        <button @click=${() => navigation.toLongestBorder()}>Longest ${notation.terms.nlce}</button>
      </div>
      ${stretchMenu(controls)}
      <div class="group last">
        ${options(controls)}
        <button @click=${() => copy(controls)}>Copy link</button>
      </div>
    </div>`;
}

/** Does what the reader typed into a form's field, or says what is wrong with it. */
function submitted(
  controls: LongWordControls,
  use: (text: string, event: Event) => void,
): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    const text = (event.currentTarget as Element).querySelector("input")?.value ?? "";
    const error = attempt(() => use(text, event));
    controls.say(
      error instanceof InputError ? { text: error.message, isProblem: true } : undefined,
    );
  };
}

function stretchMenu(controls: LongWordControls): TemplateResult {
  const open = submitted(controls, (text, event) => {
    closeMenu(event);
    controls.actions.openStretch(readSteppable(text, controls.notation));
  });
  const offer = (sheet: HTMLElement): void => {
    const input = sheet.querySelector("input") as HTMLInputElement;
    input.value = writePlace(steppablePart(controls), controls.notation.base);
    input.focus();
  };
  const form = html`
    <form @submit=${open}>
      <p>Up to ${formatCount(TRACE_LIMIT)} symbols open as a separate word, whose arrays are computed afresh.</p>
      <label>Positions, first to last <input autocomplete="off"></label>
      <button class="primary">Open as its own word</button>
    </form>`;
  return menu("stretch", "Step through", form, offer);
}

/** The symbols in view if they are few enough, else some from the selection or the middle on. */
function steppablePart({ columnsInView, notation, navigation }: LongWordControls): Stretch {
  const clip = ({ from, to }: Stretch): Stretch => ({
    from: Math.max(1, Math.min(from, notation.size - 2)),
    to: Math.min(notation.size - 1, to),
  });
  if (lengthOf(clip(columnsInView)) <= TRACE_LIMIT) return clip(columnsInView);
  const from = navigation.focus ?? Math.floor(middleOf(columnsInView));
  return clip({ from, to: from + OFFERED });
}

function options({ state, analysis, notation, actions }: LongWordControls): TemplateResult {
  return optionsMenu({
    state: { ...state.options, symbols: notation.word.isText ? "text" : "integers" },
    order: analysis.order,
    change: (change) => actions.change(change),
    isCostly: true,
    // The source bar has that switch.
    hidesReadAs: true,
    more: html`
      <div class="row">Array ${modeChoice(analysis.mode, (mode) => actions.change({ mode }))}</div>
      <p>The sentinel # comes first. Numbered from 0, the symbols therefore stand at 1, 2, 3, … as in GenBank.</p>`,
  });
}

async function copy(controls: LongWordControls): Promise<void> {
  const { state } = controls;
  const text = `A link cannot hold a file, and nothing is uploaded. Send the file itself, or open a stretch with “Step through”: a link can hold that.`;
  controls.say(
    state.open.source.kind === "recipe" ? await copyLink(linkOf(state)) : { text, isProblem: true },
  );
}

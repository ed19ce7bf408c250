import { html, nothing, type TemplateResult } from "lit-html";
import { choice } from "../../../../element/parts/controls.js";
import type { Mode } from "../../../../engine/analysis.js";
import { writeFragment } from "../../../../model/link.js";
import { reversedAlphabet } from "../../../../model/order.js";
import { lengthOf, middleOf, type Stretch } from "../../../../scene/overview/lens.js";
import { closeMenu, menu } from "../../../../ui/menu.js";
import { formatCount } from "../../../../word/input-error.js";
import { TRACE_LIMIT } from "../../../../word/limits.js";
import { copyText } from "../../../shell/download.js";
import { openStretch } from "../../../sources/opener.js";
import type { Explorer } from "./long-word-view.js";
import { readFactor, readPlace, readSteppable, writePlace } from "./places.js";

/** How many symbols are offered for stepping when more are in view than can be. */
const OFFERED = 100;

export function toolbar(explorer: Explorer): TemplateResult {
  const { navigation, survey, notation } = explorer;
  const count = survey.factors[survey.mode].cuts.length - 1;
  const goToPlace = (text: string): void => {
    const place = readPlace(text, notation);
    if (lengthOf(place) === 1) navigation.toPosition(place.from);
    else explorer.viewer.flyTo(place);
  };
  const icon = (label: string, sign: string, act: () => void): TemplateResult =>
    html`<button class="icon" aria-label=${label} title=${label} @click=${act}>${sign}</button>`;
  return html`
    <div class="tools">
      <div class="group" role="group" aria-label="Zoom">
        ${icon("Zoom out", "−", () => navigation.zoom(0.25))}${icon("Zoom in", "+", () => navigation.zoom(4))}
        <button @click=${() => navigation.toWhole()}>Whole</button>
      </div>
      <div class="group" role="group" aria-label="Go to">
        ${field(explorer, "place", "Go to a position, or a range such as 1000-2000", "Position", goToPlace)}
        ${field(explorer, "factor", "Go to a factor", "Factor", (text) => navigation.toFactor(readFactor(text, count)))}
        <button @click=${() => navigation.toLongestBorder()}>Longest ${notation.terms.nlce}</button>
      </div>
      ${stretchMenu(explorer)}
      <div class="group last">
        ${optionsMenu(explorer)}
        <button @click=${() => copyLink(explorer)}>Copy link</button>
      </div>
    </div>`;
}

function field(
  explorer: Explorer,
  name: string,
  label: string,
  placeholder: string,
  go: (text: string) => void,
): TemplateResult {
  return html`
    <form @submit=${submitted((text) => explorer.attempt(() => go(text)))}>
      <input class=${name} aria-label=${label} title="${label}: type it and press Enter" placeholder=${placeholder} enterkeyhint="go" autocomplete="off">
    </form>`;
}

function submitted(use: (text: string, event: Event) => void): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    use((event.currentTarget as Element).querySelector("input")?.value ?? "", event);
  };
}

function stretchMenu(explorer: Explorer): TemplateResult {
  const { notation } = explorer;
  const open = submitted((text, event) => {
    closeMenu(event);
    explorer.attempt(() => {
      const { from, to } = readSteppable(text, notation);
      openStretch(notation.at(from), notation.at(to - 1));
    });
  });
  // On the press, since the toggle event comes late enough to undo some typing.
  const offer = ({ target, currentTarget }: Event): void => {
    const input = (currentTarget as Element).querySelector("input") as HTMLInputElement;
    if ((target as Element).closest("summary"))
      input.value = writePlace(steppablePart(explorer), notation);
  };
  const form = html`
    <form @submit=${open}>
      <p>Up to ${formatCount(TRACE_LIMIT)} symbols open as a separate word, whose arrays are computed afresh.</p>
      <label>Positions, first to last <input autocomplete="off"></label>
      <button class="primary">Open as its own word</button>
    </form>`;
  return html`<div @click=${offer}>${menu("stretch", "Step through", form, (details) => details.querySelector("input")?.focus())}</div>`;
}

/** The symbols in view if they are few enough, else some from the selection or the middle on. */
function steppablePart({ columnsInView, notation, navigation }: Explorer): Stretch {
  const clip = ({ from, to }: Stretch): Stretch => ({
    from: Math.max(1, Math.min(from, notation.size - 2)),
    to: Math.min(notation.size - 1, to),
  });
  if (lengthOf(clip(columnsInView)) <= TRACE_LIMIT) return clip(columnsInView);
  const from = navigation.focus ?? Math.floor(middleOf(columnsInView));
  return clip({ from, to: from + OFFERED });
}

function optionsMenu(explorer: Explorer): TemplateResult {
  const { notation } = explorer;
  const { order, alphabet, mode } = explorer.survey;
  const reorder = (wanted: string, event: Event): void => {
    closeMenu(event);
    explorer.change({ alphabet: wanted });
  };
  const reversed = order && reversedAlphabet(order, notation.word.isText);
  const modes: [Mode, string][] = [
    ["inverse", "Inverse λ⁻¹"],
    ["standard", "Standard λ"],
  ];
  const bases: [0 | 1, string][] = [
    [1, "1"],
    [0, "0"],
  ];
  return menu(
    "order",
    html`<span class="unseen">Alphabet order and options: </span><bdo dir="ltr">${order?.summary ?? "Order"}</bdo>`,
    html`
      <form @submit=${submitted(reorder)}>
        <label>Alphabet, smallest first <input .value=${alphabet} placeholder="natural order" spellcheck="false" autocapitalize="off"></label>
        <div class="row">
          <button class="primary">Apply</button>
          ${reversed ? html`<button type="button" @click=${(event: Event) => reorder(reversed, event)}>Reverse</button>` : nothing}
          <button type="button" @click=${(event: Event) => reorder("", event)}>Natural order</button>
        </div>
      </form>
      <div class="row">Array ${choice("Mode", modes, mode, (chosen) => explorer.change({ mode: chosen }))}</div>
      <div class="row">Number from ${choice("Number from", bases, notation.base, (base) => explorer.change({ base }))}</div>
      <p>The sentinel # comes first. Numbered from 0, the symbols therefore stand at 1, 2, 3, … as in GenBank.</p>`,
  );
}

async function copyLink(explorer: Explorer): Promise<void> {
  if (explorer.source.kind !== "recipe") {
    explorer.say({
      text: `A link cannot hold a file, and nothing is uploaded. Send the file itself, or open a stretch with “Step through”: a link can hold that.`,
    });
    return;
  }
  const isCopied = await copyText(new URL(writeFragment(explorer.link), location.href).href);
  explorer.say({
    text: isCopied
      ? "Copied the link. It holds the word’s recipe and this view."
      : "The browser would not copy. The link is in the address bar.",
    isProblem: !isCopied,
  });
}

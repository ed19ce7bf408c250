import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { notice } from "../../../ui/notice.js";
import { InputError, plural } from "../../../word/input-error.js";
import { aboutSlide, DECK_LIMITS, type DeckSlide } from "../../deck/deck.js";
import type { Handout } from "../../shell/page.js";

interface SlideEditing {
  change(change: Partial<DeckSlide>): void;
  move(direction: 1 | -1): void;
  remove(): void;
}

interface SlideRow {
  readonly slide: DeckSlide;
  readonly index: number;
  readonly count: number;
  /** Opens the deck at this slide. */
  readonly href: string;
  readonly handout: Handout | InputError;
  /** Absent in a deck that is not the reader's own. */
  readonly edit?: SlideEditing;
}

const PLACES: Record<string, string> = { lessons: "Lesson", practice: "Exercise" };

export function slideRow(row: SlideRow): TemplateResult {
  const { slide, index, href, handout, edit } = row;
  const place = PLACES[slide.fields.page ?? ""] ?? "View";
  const shows =
    handout instanceof InputError
      ? notice({ text: aboutSlide(index, slide.title, handout.message), isProblem: true })
      : html`<a class="shows" href=${href}>${place}: ${handout.title}</a>`;
  return html`<li><b class="number">${index + 1}</b>${edit ? inputs(row, edit) : texts(slide)}${shows}</li>`;
}

function texts({ title, question, presses }: DeckSlide): TemplateResult {
  return html`
    <b class="title">${title}</b>
    <span class="to-hall">${question}</span>
    <span class="presses">${presses ? plural(presses, "step") : nothing}</span>`;
}

function inputs({ slide, index, count }: SlideRow, edit: SlideEditing): TemplateResult {
  const name = `slide ${index + 1}`;
  const typed = (read: (text: string) => Partial<DeckSlide>) => (event: Event) =>
    edit.change(read((event.target as HTMLInputElement).value));
  const readPresses = (text: string): Partial<DeckSlide> => {
    if (text === "") return { presses: undefined };
    return /^\d+$/.test(text) ? { presses: Number(text) } : {};
  };
  return html`
    <input class="title" aria-label="Title of ${name}" placeholder="Title" maxlength=${DECK_LIMITS.text}
      .value=${live(slide.title)} @input=${typed((title) => ({ title }))}>
    <input class="to-hall" aria-label="Question on ${name}" placeholder="A question to the hall, if any" maxlength=${DECK_LIMITS.text}
      .value=${live(slide.question ?? "")} @input=${typed((question) => ({ question: question || undefined }))}>
    <label class="presses" title="How many presses step the picture before the next slide">Steps
      <input aria-label="Steps on ${name}" inputmode="numeric" placeholder="all" maxlength=${String(DECK_LIMITS.presses).length}
        .value=${live(String(slide.presses ?? ""))} @input=${typed(readPresses)}>
    </label>
    <span class="order">
      <button class="up" aria-label="Move ${name} up" aria-disabled=${index === 0} @click=${() => edit.move(-1)}>↑</button>
      <button class="down" aria-label="Move ${name} down" aria-disabled=${index === count - 1} @click=${() => edit.move(1)}>↓</button>
      <button aria-label="Remove ${name}" @click=${edit.remove}>Remove</button>
    </span>`;
}

// Offers another reading of the word in the field.
import { nothing } from "lit-html";
import type { State } from "../state/state.js";
import { doubtNotice } from "../ui/doubt.js";
import { notice } from "../ui/notice.js";
import { formatCount } from "../word/input-error.js";
import { FIELD_LIMIT } from "../word/limits.js";
import { type Doubt, doubtAbout, type Offer, wordsAs } from "../word/offers/offers.js";
import type { WidgetControls } from "./widget-controls.js";

export class Offers {
  /** The word that the doubt is about, since each step of a run redraws. */
  #word = "";
  #doubt: Doubt | undefined;
  /** The words of a text's lines, which the field shows one at a time. */
  #list: string[] = [];
  #place = 0;

  constructor(
    readonly widget: WidgetControls,
    readonly element: Element,
  ) {}

  template(): unknown {
    const { word, symbols } = this.widget.state;
    if (symbols !== "text") return nothing;
    if (word !== this.#word) this.#doubt = doubtAbout(word);
    this.#word = word;
    const list = this.#list;
    if (list.length > 1 && word === list[this.#place]) {
      const go = (label: string, by: number) => ({
        label,
        act: () => this.#show(this.#place + by),
      });
      const text = `Word ${formatCount(this.#place + 1)} of ${formatCount(list.length)}`;
      return notice({ text, actions: [go("Previous word", list.length - 1), go("Next word", 1)] });
    }
    return this.#doubt ? doubtNotice(this.#doubt, (offer) => this.#accept(offer)) : nothing;
  }

  /** A host that has a place for long words, or for many, may take the offer over. */
  #accept({ reading, count = 0 }: Offer): void {
    const { widget } = this;
    const detail = { reading, count };
    const event = new CustomEvent("offer", { detail, bubbles: true, cancelable: true });
    if (!this.element.dispatchEvent(event)) return;
    if (reading === "tidied" && count > Math.max(FIELD_LIMIT, this.#word.length)) {
      const text = `It would have ${formatCount(count)} symbols; the limit in this widget is ${formatCount(FIELD_LIMIT)}.`;
      this.#doubt = { text, offers: [] };
      widget.redraw();
      return;
    }
    this.#list = wordsAs(this.#word, reading);
    this.#show(0, reading === "integers" ? { symbols: reading, alphabet: "" } : {});
    widget.focusPicture();
  }

  #show(place: number, change?: Partial<State>): void {
    this.#place = place % this.#list.length;
    this.widget.change({ word: this.#list[this.#place], select: null, step: 0, ...change });
  }
}

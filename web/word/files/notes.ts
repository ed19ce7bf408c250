import { formatCount } from "../input-error.js";

export interface Note {
  readonly text: string;
  /** Whether a part of the file was unsound, and not merely tidied. */
  readonly isDamage: boolean;
}

const DAMAGE_LISTED = 20;

/** What was dropped, folded or guessed, each said once. Damage comes first. */
export class Notes {
  readonly #tidied = new Set<string>();
  readonly #damage: string[] = [];
  #unlisted = 0;

  add(text: string): void {
    this.#tidied.add(text);
  }

  addDamage(text: string): void {
    if (this.#damage.length < DAMAGE_LISTED) this.#damage.push(text);
    else this.#unlisted++;
  }

  list(): Note[] {
    const more = this.#unlisted
      ? [`More damaged parts left out: ${formatCount(this.#unlisted)}.`]
      : [];
    return [
      ...[...this.#damage, ...more].map((text) => ({ text, isDamage: true })),
      ...[...this.#tidied].map((text) => ({ text, isDamage: false })),
    ];
  }
}

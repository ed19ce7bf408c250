import { formatCount } from "./input-error.js";

export type NoteCode =
  // What the reader left out, dropped, folded or guessed.
  | "damage"
  | "other-format"
  | "nested-gzip"
  | "gzip-padding"
  | "byte-order-mark"
  | "utf-16"
  | "guessed-encoding"
  | "not-records"
  | "title"
  | "comments"
  | "quality-scores"
  | "annotation"
  | "blocks"
  | "separator-lines"
  | "empty-records"
  | "blanks"
  | "joined-lines"
  | "folded-line-ends"
  | "folded-case"
  // How a page then took the text.
  | "exact-bytes"
  | "separators"
  | "not-integers"
  | "offered"
  | "line-ends"
  | "normalized";

export interface Note {
  readonly code: NoteCode;
  readonly text: string;
  /** Whether the file was unsound or misread, and not merely tidied. Such a note must stand out. */
  readonly isDamage: boolean;
}

/** A text in another format needs converting, and no other reading of it will do. */
export const isAboutFormat = ({ code }: Note): boolean => code === "other-format";

const DAMAGE_LISTED = 20;

/** What was dropped, folded or guessed, each said once. Damage comes first. */
export class Notes {
  readonly #tidied = new Map<string, Note>();
  readonly #damage: Note[] = [];
  #unlisted = 0;

  add(code: NoteCode, text: string): void {
    if (!this.#tidied.has(text)) this.#tidied.set(text, { code, text, isDamage: false });
  }

  addDamage(text: string, code: NoteCode = "damage"): void {
    if (this.#damage.length < DAMAGE_LISTED) this.#damage.push({ ...damage(text), code });
    else this.#unlisted++;
  }

  list(): Note[] {
    const more = damage(`More damaged parts left out: ${formatCount(this.#unlisted)}.`);
    return [...this.#damage, ...(this.#unlisted ? [more] : []), ...this.#tidied.values()];
  }
}

const damage = (text: string): Note => ({ code: "damage", text, isDamage: true });

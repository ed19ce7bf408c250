/** The kinds of bad input. Messages may be reworded; these names last. */
export type InputErrorCode =
  | "invalid-input"
  | "invalid-word"
  | "invalid-alphabet"
  | "invalid-option"
  | "invalid-export"
  | "too-long"
  | "too-many-records"
  | "empty-file"
  | "blank-file"
  | "unreadable-file"
  | "unsupported-format"
  | "damaged-gzip"
  | "damaged-file";

/** Input that cannot be used. The message names the value, its position or the limit. */
export class InputError extends Error {
  override name = "InputError";
  readonly code: InputErrorCode;

  constructor(message?: string, options?: ErrorOptions & { readonly code?: InputErrorCode }) {
    super(message, options);
    this.code = options?.code ?? "invalid-input";
  }
}

export function invalidOption(message: string): InputError {
  return new InputError(message, { code: "invalid-option" });
}

/** A value as an error message quotes it: short, and told apart from a number that looks alike. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    return spellOut(JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value));
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return `an object of type ${Object.prototype.toString.call(value).slice(8, -1)}`;
}

export const hexCode = (point: number): string => point.toString(16).toUpperCase().padStart(4, "0");

/** What shows as a blank, or not at all. */
export const INVISIBLE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/u;

const NAMES: Record<string, string> = {
  " ": "a space",
  "\t": "a tab",
  "\n": "a line end",
  "\xa0": "a no-break space",
  "\xad": "a soft hyphen",
  "\u200b": "a zero-width space",
};

const codeOf = (character: string): string => `U+${hexCode(character.codePointAt(0) as number)}`;

/** One character as a message names it. The code tells look-alikes apart. */
export function nameOfCharacter(character: string): string {
  const name = INVISIBLE.test(character) ? "an invisible character" : quote(character);
  return `${NAMES[character] ?? name} (${codeOf(character)})`;
}

function spellOut(text: string): string {
  return text.replace(/[^ -~]/gu, (one) => (INVISIBLE.test(one) ? `‹${codeOf(one)}›` : one));
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** The result, or the reason why the input cannot be used. Any other error is a fault, and is thrown. */
export function attempt<T>(compute: () => T): T | InputError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

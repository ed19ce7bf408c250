// How the text of an attribute or a link's field is read as a value.
import { quote } from "../word/input-error.js";

export interface Syntax<T> {
  readonly expects: string;
  /** All of them, where they can be listed. */
  readonly values?: readonly T[];
  read(text: string): T | undefined;
  /** What is wrong with a text, where quoting it whole would not show that. */
  fault?(text: string): string;
}

export const anyText: Syntax<string> = { expects: "text", read: (text) => text };

export const wholeNumber: Syntax<number> = {
  expects: "a whole number, 0 or more",
  read: (text) => (/^\s*(\d+(e\+?\d+)?|Infinity)\s*$/.test(text) ? Number(text) : undefined),
};

// Templating frameworks write `loop="false"` for a flag that is off.
export const flag: Syntax<boolean> = {
  expects: "a flag",
  read: (text) => text !== "false" && text !== "0",
};

export function oneOf<const T extends string | number>(...values: T[]): Syntax<T> {
  return {
    expects: `${values.slice(0, -1).join(", ")} or ${values.at(-1)}`,
    values,
    read: (text) => values.find((value) => String(value) === text.trim().toLowerCase()),
  };
}

export function readRange(text: string): [number, number] | undefined {
  const [first, last] = (/^\s*(\d+)\s*[-–]\s*(\d+)\s*$/.exec(text) ?? []).slice(1).map(Number);
  return first <= last ? [first, last] : undefined;
}

export type Syntaxes<Values> = { readonly [Name in keyof Values]-?: Syntax<Values[Name]> };

/** A bad value is reported and gives way to the default, so the rest still shows. */
export function readFields<Values extends object>(
  texts: Readonly<Record<string, string | undefined>>,
  syntaxes: Syntaxes<Values>,
  defaults: Values,
): { values: Values; problems: string[] } {
  const values = { ...defaults };
  const problems: string[] = [];
  for (const name of Object.keys(syntaxes) as (keyof Values & string)[]) {
    const [text, syntax] = [texts[name], syntaxes[name]];
    if (text === undefined || (text === "" && syntax !== flag)) continue;
    const value = syntax.read(text);
    if (value !== undefined) values[name] = value;
    else {
      const fault = syntax.fault?.(text) ?? `it is ${quote(text)}`;
      problems.push(`${quote(name)} must be ${syntax.expects}; ${fault}.`);
    }
  }
  return { values, problems };
}

import type { Mode } from "../engine/analysis.js";
import { quote } from "../word/input-error.js";

export type View = "structure" | "steps" | "factors" | "compare";

export function hasSteps(view: string | undefined): view is "steps" | "factors" {
  return view === "steps" || view === "factors";
}

/** All that decides a picture. The element's attributes and a link's fields are its text form. */
export interface State {
  readonly word: string;
  readonly alphabet: string;
  readonly symbols: "text" | "integers";
  readonly mode: Mode;
  readonly view: View;
  readonly step: number;
  /** Numbered as displayed. */
  readonly select: number | null;
  readonly base: 0 | 1;
  readonly theme: "auto" | "light" | "dark";
  readonly controls: "full" | "player" | "none";
  readonly autoplay: boolean;
  readonly loop: boolean;
  /** Such as `10-40`; empty for the whole run. */
  readonly range: string;
  readonly predict: boolean;
}

export type Name = keyof State;
export type Attributes = Partial<Record<Name, string>>;

/** Links leave defaults out, so a default can never change. */
export const DEFAULT_STATE: State = {
  word: "",
  alphabet: "",
  symbols: "text",
  mode: "inverse",
  view: "structure",
  step: 0,
  select: null,
  base: 1,
  theme: "auto",
  controls: "full",
  autoplay: false,
  loop: false,
  range: "",
  predict: false,
};

export const NAMES = Object.keys(DEFAULT_STATE) as Name[];

interface Syntax<T> {
  readonly expects: string;
  read(text: string): T | undefined;
}

const anyText: Syntax<string> = { expects: "text", read: (text) => text };

const wholeNumber: Syntax<number> = {
  expects: "a whole number, 0 or more",
  read: (text) => (/^\s*(\d+(e\+?\d+)?|Infinity)\s*$/.test(text) ? Number(text) : undefined),
};

// Templating frameworks write `loop="false"` for a flag that is off.
const flag: Syntax<boolean> = {
  expects: "a flag",
  read: (text) => text !== "false" && text !== "0",
};

function oneOf<const T extends string | number>(...values: T[]): Syntax<T> {
  return {
    expects: `${values.slice(0, -1).join(", ")} or ${values.at(-1)}`,
    read: (text) => values.find((value) => String(value) === text.trim().toLowerCase()),
  };
}

const SYNTAX: { [N in Name]: Syntax<State[N]> } = {
  word: anyText,
  alphabet: anyText,
  symbols: oneOf("text", "integers"),
  mode: oneOf("inverse", "standard"),
  view: oneOf("structure", "steps", "factors", "compare"),
  step: wholeNumber,
  select: wholeNumber,
  base: oneOf(1, 0),
  theme: oneOf("auto", "light", "dark"),
  controls: oneOf("full", "player", "none"),
  autoplay: flag,
  loop: flag,
  range: {
    expects: "two steps in order, such as 10-40",
    read: (text) => (readRange(text) ? text : undefined),
  },
  predict: flag,
};

export function readRange(text: string): [number, number] | undefined {
  const [first, last] = (/^\s*(\d+)\s*[-–]\s*(\d+)\s*$/.exec(text) ?? []).slice(1).map(Number);
  return first <= last ? [first, last] : undefined;
}

/** A bad value is reported and gives way to the default, so the rest still shows. */
export function readState(attributes: Attributes): { state: State; problems: string[] } {
  const state: Record<Name, unknown> = { ...DEFAULT_STATE };
  const problems: string[] = [];
  for (const name of NAMES) {
    const text = attributes[name];
    if (text === undefined || (text === "" && SYNTAX[name] !== flag)) continue;
    const value = SYNTAX[name].read(text);
    if (value !== undefined) state[name] = value;
    else problems.push(`${quote(name)} must be ${SYNTAX[name].expects}; it is ${quote(text)}.`);
  }
  return { state: state as State, problems };
}

/** A value as an attribute's text; undefined for no attribute. */
export function writeValue(value: unknown): string | undefined {
  if (value === null || value === undefined || value === false) return undefined;
  return value === true ? "" : String(value);
}

/** The word, and whatever differs from the defaults. */
export function writeState(state: Partial<State>): Attributes {
  const attributes: Attributes = {};
  for (const name of NAMES) {
    const text = writeValue(state[name]);
    if (text !== undefined && (name === "word" || state[name] !== DEFAULT_STATE[name]))
      attributes[name] = text;
  }
  return attributes;
}

export function attributesOf(element: { getAttribute(name: string): string | null }): Attributes {
  return Object.fromEntries(NAMES.map((name) => [name, element.getAttribute(name) ?? undefined]));
}

import type { Mode } from "../engine/analysis.js";
import { layerList } from "../model/layers.js";
import {
  anyText,
  flag,
  oneOf,
  readFields,
  readRange,
  type Syntaxes,
  wholeNumber,
} from "../model/syntax.js";
import { VIEW_NAMES, type View } from "../views/table.js";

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
  /** Such as `next-arcs lambda`; empty for the view's usual ones. */
  readonly layers: string;
  readonly wrap: boolean;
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
  layers: "",
  wrap: false,
};

export const NAMES = Object.keys(DEFAULT_STATE) as Name[];

export const SYNTAX: Syntaxes<State> = {
  word: anyText,
  alphabet: anyText,
  symbols: oneOf("text", "integers"),
  mode: oneOf("inverse", "standard"),
  view: oneOf(...VIEW_NAMES),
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
  layers: layerList,
  wrap: flag,
};

export function readState(attributes: Attributes): { state: State; problems: string[] } {
  const { values, problems } = readFields(attributes, SYNTAX, DEFAULT_STATE);
  return { state: values, problems };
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

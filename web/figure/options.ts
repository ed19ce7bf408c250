import { type Attributes, NAMES, readState, type State } from "../state/state.js";
import { InputError, quote } from "../word/input-error.js";

/** The element's attributes. Those about its controls are accepted, and change nothing. */
export interface FigureOptions extends Partial<State> {
  readonly word: string;
}

const TEXTS: readonly string[] = ["word", "alphabet"];

/** Where the element would show a notice and carry on, a figure refuses: nobody is there to read it. */
export function readOptions(options: FigureOptions): State {
  if (typeof options !== "object" || options === null) {
    throw new InputError(
      `The options must be an object, such as { word: "bababab" }; they are ${quote(options)}.`,
    );
  }
  const attributes: Attributes = {};
  for (const [key, value] of Object.entries(options)) {
    const name = NAMES.find((known) => known === key);
    if (!name) throw new InputError(`${quote(key)} is no option; use ${NAMES.join(", ")}.`);
    if (value === undefined || value === null) continue;
    if (TEXTS.includes(name) && typeof value !== "string")
      throw new InputError(`"${name}" must be a string; it is ${quote(value)}.`);
    if (!["string", "number", "boolean"].includes(typeof value))
      throw new InputError(`"${name}" cannot be ${quote(value)}.`);
    attributes[name] = String(value);
  }
  if (attributes.word === undefined) throw new InputError('The options must name a "word".');
  const { state, problems } = readState(attributes);
  if (problems.length > 0) throw new InputError(problems.join(" "));
  return state;
}

import { type Attributes, NAMES, readState, type State } from "../state/state.js";
import { invalidOption, quote } from "../word/input-error.js";

/** The element's attributes. Those about its controls are accepted, and change nothing. */
export interface FigureOptions extends Partial<State> {
  readonly word: string;
}

const TEXTS: readonly string[] = ["word", "alphabet"];
/** As an attribute, any other text turns a flag on: `wrap: "no"` would wrap. */
const FLAG_TEXTS: readonly string[] = ["", "true", "false", "1", "0"];

/** Where the element would show a notice and carry on, a figure refuses: nobody is there to read it. */
export function readOptions(options: FigureOptions): State {
  if (typeof options !== "object" || options === null) {
    throw invalidOption(
      `The options must be an object, such as { word: "bababab" }; they are ${quote(options)}.`,
    );
  }
  const attributes: Attributes = {};
  for (const [key, value] of Object.entries(options)) {
    const name = NAMES.find((known) => known === key);
    if (!name) throw invalidOption(`${quote(key)} is no option; use ${NAMES.join(", ")}.`);
    if (value === undefined || value === null) continue;
    if (TEXTS.includes(name) && typeof value !== "string")
      throw invalidOption(`"${name}" must be a string; it is ${quote(value)}.`);
    if (!["string", "number", "boolean"].includes(typeof value))
      throw invalidOption(`"${name}" cannot be ${quote(value)}.`);
    if (name === "wrap" && !FLAG_TEXTS.includes(String(value)))
      throw invalidOption(`"wrap" must be true or false; it is ${quote(value)}.`);
    attributes[name] = String(value);
  }
  if (attributes.word === undefined) throw invalidOption('The options must name a "word".');
  const { state, problems } = readState(attributes);
  if (problems.length > 0) throw invalidOption(problems.join(" "));
  return state;
}

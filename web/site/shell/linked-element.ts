// Between a link's fields and the element's attributes.
import type { InverseLyndonElement } from "../../element/index.js";
import "../../element/index.js";
import { EXAMPLES } from "../../model/examples.js";
import type { Fields } from "../../model/link.js";
import { type Attributes, attributesOf, NAMES, readState, writeState } from "../../state/state.js";
import "./term-links.js";

/** A link without a word opens on the first example. */
export function withOpeningWord(fields: Fields): Fields {
  if (fields.word !== undefined) return fields;
  const { word, select } = EXAMPLES[0];
  return { word, select: String(select - 1 + readState(fields).state.base), ...fields };
}

export function setAttributes(element: InverseLyndonElement, attributes: Attributes): void {
  for (const name of NAMES) {
    const value = attributes[name];
    if (value === undefined) element.removeAttribute(name);
    else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
  }
}

/** The shortest fields that bring the element's present moment back. */
export function fieldsOf(element: InverseLyndonElement): Attributes {
  return writeState(readState(attributesOf(element)).state);
}

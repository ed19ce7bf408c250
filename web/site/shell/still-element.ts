import { html, type TemplateResult } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import type { InverseLyndonElement } from "../../element/index.js";
import type { Attributes } from "../../state/state.js";
import { setAttributes } from "./linked-element.js";

/** The element as a figure for a handout: the whole word, and no controls. */
export function stillElement(attributes: Attributes): TemplateResult {
  const still = {
    ...attributes,
    controls: "none",
    wrap: "",
    autoplay: undefined,
    theme: undefined,
  };
  const fill = (element?: Element): void =>
    element && setAttributes(element as InverseLyndonElement, still);
  return html`<inverse-lyndon ${ref(fill)}></inverse-lyndon>`;
}

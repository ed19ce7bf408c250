// The package's ./element entry, and the whole of dist/inverse-lyndon.js: it defines the element.
import { InverseLyndonElement } from "./inverse-lyndon.js";

export type { InverseLyndonElement };

declare global {
  interface HTMLElementTagNameMap {
    "inverse-lyndon": InverseLyndonElement;
  }
}

// A server has no registry, and a page may include the script twice.
if (globalThis.customElements && !customElements.get("inverse-lyndon")) {
  customElements.define("inverse-lyndon", InverseLyndonElement);
}

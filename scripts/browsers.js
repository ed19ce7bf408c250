// The oldest browsers that the built files run on, and what an older one is told.

/** Popovers set all three. tests/package/browsers.test.js holds the built files to them. */
export const OLDEST = { chrome: 114, firefox: 125, safari: 17 };

export const NEEDS = `Chrome or Edge ${OLDEST.chrome}, Firefox ${OLDEST.firefox}, Safari ${OLDEST.safari}`;

export const TARGETS = {
  cssTarget: [
    ...Object.entries(OLDEST).map(([name, version]) => `${name}${version}`),
    `ios${OLDEST.safari}`,
  ],
  // A browser must parse a script before it can be told that it is too old. Any lower, and private
  // fields would become slow tables.
  target: "es2022",
};

// These three run in the browser. They are written into the scripts as text, so they import nothing.

function isTooOld() {
  return !(
    "togglePopover" in HTMLElement.prototype &&
    "toSorted" in Array.prototype &&
    "DecompressionStream" in globalThis &&
    CSS.supports("selector(:has(a))")
  );
}

/** The pages hold the sentence as a closed popover, which a browser without popovers shows unasked. */
function tellOnPage() {
  document.getElementById("too-old")?.removeAttribute("popover");
}

/** The element's children stay, as an author's still picture. @param {string} sentence */
function tellInElement(sentence) {
  if (customElements.get("inverse-lyndon")) return;
  class TooOld extends HTMLElement {
    ready = Promise.resolve();
    constructor() {
      super();
      const note = document.createElement("p");
      note.setAttribute("role", "alert");
      note.textContent = sentence;
      this.attachShadow({ mode: "open" }).append(note, document.createElement("slot"));
    }
  }
  customElements.define("inverse-lyndon", TooOld);
}

const SENTENCE = `This browser is too old for this figure, which needs ${NEEDS} or later.`;
const TELL_IN_ELEMENT = `if (globalThis.customElements && (${isTooOld})()) (${tellInElement})(${JSON.stringify(SENTENCE)});`;

/** @param {string} code the script of a page in public/ */
export function guardPage(code) {
  return `if ((${isTooOld})()) (${tellOnPage})();\nelse {${code}\n}\n`;
}

/** @param {string} code the widget's script */
export function guardWidget(code) {
  return `${TELL_IN_ELEMENT}\nelse {${code}\n}\n`;
}

/** A module cannot be put in a block, but it leaves a defined tag alone. @param {string} code */
export function guardElementModule(code) {
  return `${TELL_IN_ELEMENT}\n${code}`;
}

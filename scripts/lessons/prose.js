// Markdown with TeX between dollar signs, to HTML with MathML.
import { Marked } from "marked";
import temml from "temml";

/** The arrays keep the colours that they have in the pictures. */
const TINTS = {
  next: "next",
  prev: "prev",
  border: "border",
  nlce: "border",
  plce: "prev",
  rhs: "window",
};
const MACROS = {
  ...Object.fromEntries(
    Object.entries(TINTS).map(([name, tone]) => [
      `\\${name}`,
      `\\class{${tone}}{\\mathrm{${name}}}`,
    ]),
  ),
  "\\lce": "\\mathrm{lce}",
};

/** @param {string} tex @param {boolean} displayMode */
function formula(tex, displayMode) {
  try {
    return (
      temml
        .renderToString(tex, {
          displayMode,
          macros: { ...MACROS },
          throwOnError: true,
          trust: ({ command }) => command === "\\class",
        })
        // A strict Content Security Policy refuses style attributes, and the browser knows this one.
        .replace(' style="display:block math;"', "")
        // Browsers take italic letters from a maths font, which not every machine has.
        .replace(
          /<mi( class="[^"]*")?>(\p{L})<\/mi>/gu,
          '<mi$1 mathvariant="normal" data-italic>$2</mi>',
        )
    );
  } catch (error) {
    const reason = /** @type {Error} */ (error).message.trim().split("\n")[0];
    throw new Error(`the formula $${tex.trim()}$ is not valid: ${reason}`);
  }
}

/** @param {string} problem @returns {never} */
function refuse(problem) {
  throw new Error(problem);
}

/** @type {import("marked").TokenizerAndRendererExtension} */
const mathematics = {
  name: "formula",
  level: "inline",
  start: (source) => source.search(/(?<!\\)\$/),
  tokenizer(source) {
    if (!source.startsWith("$")) return undefined;
    // Punctuation is taken along, so that a line cannot break before it.
    const match = /^(\$\$?)((?:\\.|[^\\$])+)\1([.,;:)]*)/s.exec(source);
    if (!match) return { type: "formula", raw: source };
    const [raw, fence, tex, tail] = match;
    return { type: "formula", raw, tex, tail, isDisplayed: fence === "$$" };
  },
  renderer({ raw, tex, tail, isDisplayed }) {
    if (!tex)
      refuse(`the formula at “${raw.slice(0, 30)}” has no closing $; write \\$ for a dollar sign`);
    const math = formula(tex, isDisplayed);
    return tail && !isDisplayed ? `<span class="unbroken">${math}${tail}</span>` : math + tail;
  },
};

const markdown = new Marked({
  extensions: [mathematics],
  renderer: {
    link({ href, tokens }) {
      if (href === "only:screen")
        return `<span class="only-screen">${this.parser.parseInline(tokens)}</span>`;
      if (!href.startsWith("mark:")) return false;
      const name = href.slice("mark:".length);
      if (!/^[\p{L}⁻¹-]+$/u.test(name)) refuse(`the mark “${name}” must be a term or a layer`);
      return `<span data-mark="${name}" tabindex="0">${this.parser.parseInline(tokens)}</span>`;
    },
    html: ({ text }) => refuse(`HTML is not allowed: ${text.trim().slice(0, 40)}`),
    image: ({ href }) => refuse(`the image ${href} would be missing offline; use a picture block`),
    heading: ({ text }) => refuse(`the heading “${text}” is too deep; start a new screen with ##`),
  },
});

/** @param {string} source */
export function blocksOf(source) {
  return markdown.lexer(source).filter(({ type }) => type !== "space" && type !== "def");
}

/** @param {import("marked").Token[]} blocks */
export function htmlOf(blocks) {
  return markdown.parser(blocks).trim();
}

// A drawing as an SVG file. It has presentation attributes only: no style sheet, class or id.
import type { Mark } from "../scene/shapes.js";
import type { Drawing } from "./drawing.js";
import { FONTS, PALETTES } from "./palette.js";
import { type Inks, type SvgNode, svgNode } from "./svg-node.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function svgFile({ bounds, marks, theme }: Drawing, title: string, about: string): string {
  const inks: Inks = { colour: (tone) => PALETTES[theme][tone], mono: FONTS.mono };
  const [x, y] = [bounds.left, bounds.top];
  const [width, height] = [bounds.right - x, bounds.bottom - y];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `${x} ${y} ${width} ${height}`,
    role: "img",
    "font-family": FONTS.sans,
  };
  return [
    `<svg${attributeList(root)}>`,
    `<title>${xml(title)}</title>`,
    `<desc>${xml(about)}</desc>`,
    // With its own paper, the picture reads on a page of any colour.
    element({ tag: "rect", attributes: { x, y, width, height, fill: inks.colour("paper") } }),
    ...marks.map((mark) => group(mark, inks)),
    "</svg>\n",
  ].join("\n");
}

function group({ hooks = {}, shapes }: Mark, inks: Inks): string {
  const data = Object.entries(hooks).map(([name, value]) => [`data-${name}`, value]);
  const children = shapes.map((shape) => element(svgNode(shape, inks)));
  return `<g${attributeList(Object.fromEntries(data))}>${children.join("")}</g>`;
}

function element({ tag, attributes, text }: SvgNode): string {
  const opening = `<${tag}${attributeList(attributes)}`;
  return text === undefined ? `${opening}/>` : `${opening}>${xml(text)}</${tag}>`;
}

function attributeList(attributes: SvgNode["attributes"]): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${xml(String(value))}"`))
    .join("");
}

/** Parsers would turn a bare tab or line end into a space, and XML has no other control codes. */
function xml(text: string): string {
  return text
    .replace(/[&<>"\t\n\r]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

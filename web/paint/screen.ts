// Paints scenes into a live <svg> with D3, touching only what has changed.
import { create, select } from "d3-selection";
import type { Mark, Scene } from "../scene/shapes.js";
import { type Inks, type SvgNode, svgNode } from "./svg-node.js";

/** The properties come from `themeStyles`. */
const INKS: Inks = { colour: (tone) => `var(--${tone})`, mono: "var(--mono)" };

/** Labels under this size are a CSS part, so that a slide can enlarge them alone. */
const SMALL_PRINT = 14;

const painted = new WeakMap<Element, SvgNode["attributes"]>();
const paintedMarks = new WeakMap<Element, Mark>();

/** Sizes are in em, so that the picture scales with the text around it. */
export function paintScene(
  svg: SVGSVGElement,
  { width, height, gutter, marks, legends }: Scene,
): void {
  setAttributes(svg, {
    viewBox: `0 0 ${width} ${height}`,
    width: `${width / 16}em`,
    height: `${height / 16}em`,
    // Spares the browser fitting each label's font to the screen.
    "text-rendering": "geometricPrecision",
  });
  if (!svg.firstChild) svg.append(createNode("svg"), createNode("g"));
  const [body, margin] = svg.children;
  // A nested <svg> clips without the id that a clip path would need.
  const room = Math.max(0, width - gutter);
  setAttributes(body, { x: gutter, width: room, height, viewBox: `${gutter} 0 ${room} ${height}` });
  paintMarks(body, marks);
  paintMarks(margin, legends);
}

function paintMarks(parent: Element, marks: readonly Mark[]): void {
  select(parent)
    .selectChildren<SVGElement, Mark>()
    .data(marks, (mark) => mark.key)
    .join((enter) => enter.append("g").each(slideIn))
    .each(paintMark);
}

/** By hand, since a join for each of a hundred marks would cost more than their attributes do. */
function paintMark(this: SVGElement, mark: Mark): void {
  if (isEqual(mark, paintedMarks.get(this))) return;
  paintedMarks.set(this, mark);
  const { hooks, shapes } = mark;
  const data: SvgNode["attributes"] = {};
  for (const name in hooks) data[`data-${name}`] = hooks[name];
  setAttributes(this, data);

  let old = this.firstElementChild;
  for (const shape of shapes) {
    const { tag, attributes, text } = svgNode(shape, INKS);
    const node = old?.localName === tag ? old : this.insertBefore(createNode(tag), old);
    if (shape.kind === "label" && shape.size < SMALL_PRINT) attributes.part = "small-print";
    old = node.nextElementSibling;
    setAttributes(node, attributes);
    if (text !== undefined) setText(node, text);
  }
  while (this.children.length > shapes.length) this.lastElementChild?.remove();
}

/** Marks are plain data, and comparing one costs far less than visiting its nodes. */
function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return false;
  for (const key in b) if (!(key in a)) return false;
  for (const key in a) if (!isEqual(a[key as never], b[key as never])) return false;
  return true;
}

function createNode(tag: string): SVGElement {
  return create<SVGElement>(`svg:${tag}`).node() as SVGElement;
}

function setAttributes(element: Element, attributes: SvgNode["attributes"]): void {
  const before = painted.get(element) ?? {};
  for (const name in before) {
    if (before[name] !== undefined && attributes[name] === undefined) element.removeAttribute(name);
  }
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined && value !== before[name]) element.setAttribute(name, String(value));
  }
  painted.set(element, attributes);
}

/** A text node that stays keeps its layout, which is most of what a frame costs. */
function setText(element: Element, text: string): void {
  if (!element.firstChild) element.append(text);
  else if (element.firstChild.nodeValue !== text) element.firstChild.nodeValue = text;
}

function slideIn(this: SVGElement, { slide }: Mark): void {
  if (!slide || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  this.animate(
    { transform: [`translate(${-slide}px, -18px)`, "none"] },
    { duration: 550, easing: "ease-in-out" },
  );
}

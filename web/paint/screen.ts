// Paints scenes into a live <svg> with D3, touching only what has changed.
import { select } from "d3-selection";
import type { Label, Mark, Scene, Shape } from "../scene/shapes.js";
import { type Inks, type SvgNode, svgNode } from "./svg-node.js";

/** The properties come from `themeStyles`. */
const INKS: Inks = { colour: (tone) => `var(--${tone})`, mono: "var(--mono)" };

/** Labels under this size are a CSS part, so that a slide can enlarge them alone. */
const SMALL_PRINT = 14;

type SvgAttributes = Readonly<SvgNode["attributes"]>;

/** An element and what it shows. Asking the DOM instead would cost more than changing it. */
interface PaintedShape {
  readonly element: Element;
  readonly text: Text | undefined;
  shape: Shape;
  attributes: SvgAttributes;
}

interface PaintedMark {
  hooks?: SvgAttributes;
  readonly shapes: PaintedShape[];
  /** Those that have left, the latest last. */
  readonly spare: PaintedShape[];
}

const paintedFrames = new WeakMap<Element, SvgAttributes>();
const paintedMarks = new WeakMap<Element, PaintedMark>();
/** Marks that have left, by parent and key. Most come back much as they were, within a few steps. */
const spareMarks = new WeakMap<Element, Map<string, SVGElement>>();
const MOST_SPARE = 1000;

/** For `paintScene`. Screen readers skip it: whatever holds it has the name. */
export function createSceneSvg(): SVGSVGElement {
  const svg = createNode("svg") as SVGSVGElement;
  svg.setAttribute("aria-hidden", "true");
  return svg;
}

/** Sizes are in em, so that the picture scales with the text around it. */
export function paintScene(
  svg: SVGSVGElement,
  { width, height, gutter, marks, legends }: Scene,
): void {
  paintFrame(svg, {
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
  paintFrame(body, { x: gutter, width: room, height, viewBox: `${gutter} 0 ${room} ${height}` });
  paintMarks(body, marks);
  paintMarks(margin, legends);
}

function paintFrame(svg: Element, attributes: SvgAttributes): void {
  changeAttributes(svg, paintedFrames.get(svg), attributes);
  paintedFrames.set(svg, attributes);
}

function paintMarks(parent: Element, marks: readonly Mark[]): void {
  const spare = spareMarks.get(parent) ?? new Map<string, SVGElement>();
  spareMarks.set(parent, spare);
  const nodeFor = ({ key }: Mark): SVGElement => {
    const node = spare.get(key) ?? createNode("g");
    spare.delete(key);
    return node;
  };
  select(parent)
    .selectChildren<SVGElement, Mark>()
    .data(marks, (mark) => mark.key)
    .join(
      (enter) => enter.append(nodeFor).each(slideIn),
      undefined,
      (exit) => exit.each(({ key }, k, nodes) => spare.set(key, nodes[k])).remove(),
    )
    .each(paintMark);
  // A picture is left blank to free its nodes.
  if (marks.length === 0 || spare.size > MOST_SPARE) spare.clear();
}

/** By hand, since a join for each of a hundred marks would cost more than their attributes do. */
function paintMark(this: SVGElement, { hooks, shapes }: Mark): void {
  const painted = paintedMarks.get(this) ?? { shapes: [], spare: [] };
  paintedMarks.set(this, painted);
  changeAttributes(this, painted.hooks, hooks, "data-");
  painted.hooks = hooks;
  for (let k = 0; k < shapes.length; k++) {
    const old: PaintedShape | undefined = painted.shapes[k];
    if (old?.shape.kind === shapes[k].kind) repaintShape(old, shapes[k]);
    else {
      const added = paintOnSpare(painted.spare, shapes[k]) ?? paintShape(shapes[k]);
      this.insertBefore(added.element, old?.element ?? null);
      painted.shapes.splice(k, 0, added);
    }
  }
  while (painted.shapes.length > shapes.length) {
    const left = painted.shapes.pop() as PaintedShape;
    left.element.remove();
    painted.spare.push(left);
  }
}

function paintOnSpare(spare: PaintedShape[], shape: Shape): PaintedShape | undefined {
  const at = spare.findLastIndex((other) => other.shape.kind === shape.kind);
  if (at < 0) return undefined;
  const [painted] = spare.splice(at, 1);
  repaintShape(painted, shape);
  return painted;
}

function paintShape(shape: Shape): PaintedShape {
  const { tag, attributes, text } = screenNode(shape);
  const element = createNode(tag);
  changeAttributes(element, undefined, attributes);
  const textNode = text === undefined ? undefined : element.appendChild(new Text(text));
  return { element, text: textNode, shape, attributes };
}

function repaintShape(painted: PaintedShape, shape: Shape): void {
  if (isEqual(shape, painted.shape)) return;
  const { attributes, text = "" } = screenNode(shape);
  changeAttributes(painted.element, painted.attributes, attributes);
  // A text that is left alone keeps its layout.
  if (painted.text && (painted.shape as Label).text !== text) painted.text.data = text;
  painted.shape = shape;
  painted.attributes = attributes;
}

function screenNode(shape: Shape): SvgNode {
  const node = svgNode(shape, INKS);
  if (shape.kind !== "label" || shape.size >= SMALL_PRINT) return node;
  node.attributes.part = "small-print";
  if (shape.width)
    Object.assign(node.attributes, { textLength: shape.width, lengthAdjust: "spacingAndGlyphs" });
  return node;
}

/** Shapes are plain data, and comparing two costs less than writing out their attributes. */
function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return false;
  // `for…in` would turn each index into a string.
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, k) => isEqual(item, b[k]));
  for (const key in a) if (!isEqual(a[key as never], b[key as never])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

function createNode(tag: string): SVGElement {
  return document.createElementNS("http://www.w3.org/2000/svg", tag);
}

function changeAttributes(
  element: Element,
  before: SvgAttributes | undefined,
  after: SvgAttributes | undefined,
  prefix = "",
): void {
  for (const name in before) {
    if (before[name] !== undefined && after?.[name] === undefined)
      element.removeAttribute(prefix + name);
  }
  for (const name in after) {
    const value = after[name];
    if (value !== undefined && value !== before?.[name])
      element.setAttribute(prefix + name, String(value));
  }
}

function slideIn(this: SVGElement, { slide }: Mark): void {
  if (!slide || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  this.animate(
    { transform: [`translate(${-slide}px, -18px)`, "none"] },
    { duration: 550, easing: "ease-in-out" },
  );
}

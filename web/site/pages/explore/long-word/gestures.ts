// D3's zoom and brush, as two ways of moving one stretch. Neither keeps any state that matters.
import { type BrushSelection, brushX, type D3BrushEvent } from "d3-brush";
import { pointer, select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { around, type Lens, lengthOf, type Stretch } from "../../../../scene/overview/lens.js";
import { MAP } from "../../../../scene/overview/overview.js";

export interface Movable {
  readonly lens: Lens;
  readonly stretch: Stretch;
  move(stretch: Stretch): void;
  settle(): void;
}

/** The brush stays wide enough to grab, however little is in view. */
const NARROWEST_BRUSH = 14;
/** Milliseconds without a turn after which the wheel is at rest, as D3 has it. */
const WHEEL_PAUSE = 150;

/** Wheel, drag, pinch and double-click on `svg`. Returns what tells D3 of a move made some other way. */
export function attachZoom(svg: SVGSVGElement, view: Movable): () => void {
  let isFollowing = false;
  const behaviour = zoom<SVGSVGElement, unknown>()
    .clickDistance(4)
    .duration(matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 250)
    // Twice D3's rate, since a genome is some twenty doublings deep.
    .wheelDelta(
      (event) => -event.deltaY * (event.deltaMode ? 0.1 : 0.004) * (event.ctrlKey ? 5 : 1),
    )
    .on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      if (isFollowing) return;
      const { lens } = view;
      const [from, to] = extentOf(lens, 0, 1).map(([x]) => columnAt(lens, transform.invertX(x)));
      view.move({ from, to });
    })
    .on("end", () => isFollowing || view.settle());

  const follow = (): void => {
    const { lens, stretch } = view;
    const extent = extentOf(lens, 0, 1);
    const k = lengthOf(lens.whole) / lengthOf(stretch);
    behaviour.extent(extent).translateExtent(extent);
    behaviour.scaleExtent([1, lengthOf(lens.whole) / lens.fewestColumns]);
    isFollowing = true;
    const transform = zoomIdentity.translate(lens.left - k * xOf(lens, stretch.from), 0).scale(k);
    select(svg).call(behaviour.transform, transform);
    isFollowing = false;
  };

  let resting: ReturnType<typeof setTimeout> | undefined;
  // Before D3's own listener, which knows only vertical wheels.
  const pan = (event: WheelEvent): void => {
    const sideways = event.shiftKey ? event.deltaX || event.deltaY : event.deltaX;
    if (!event.shiftKey && Math.abs(sideways) <= Math.abs(event.deltaY)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const shift = (sideways * (event.deltaMode ? 20 : 1) * lengthOf(view.stretch)) / view.lens.room;
    view.move({ from: view.stretch.from + shift, to: view.stretch.to + shift });
    clearTimeout(resting);
    resting = setTimeout(() => view.settle(), WHEEL_PAUSE);
  };
  svg.addEventListener("wheel", pan, { passive: false });
  select(svg).call(behaviour);
  return follow;
}

/** Draw on the map to choose a stretch, drag the stretch, or click to centre it. */
export function attachBrush(svg: SVGSVGElement, view: Movable): () => void {
  const layer = select(svg).append("g").attr("class", "brush");
  let isBrushing = false;
  let fittedTo: Lens | undefined;
  let grabbed = view.stretch;
  const behaviour = brushX()
    .handleSize(5)
    .on("start", ({ sourceEvent }: D3BrushEvent<unknown>) => {
      if (!sourceEvent) return;
      isBrushing = true;
      grabbed = view.stretch;
    })
    .on("brush", ({ sourceEvent, selection, mode }: D3BrushEvent<unknown>) => {
      if (!sourceEvent || !selection) return;
      const [from, to] = (selection as number[]).map((x) => columnAt(view.lens, x));
      if (mode === "drag") view.move(dragged(view.lens, { from, to }, lengthOf(grabbed)));
      else if (to > from) view.move({ from, to });
    })
    .on("end", ({ sourceEvent, selection }: D3BrushEvent<unknown>) => {
      if (!sourceEvent) return;
      isBrushing = false;
      const [x] = pointer(sourceEvent.changedTouches?.[0] ?? sourceEvent, svg);
      view.move(selection ? view.stretch : around(columnAt(view.lens, x), lengthOf(grabbed)));
      view.settle();
    });

  return () => {
    const { lens, stretch } = view;
    if (isBrushing) return;
    if (lens !== fittedTo)
      layer.call(behaviour.extent(extentOf(lens, MAP.y - 3, MAP.y + MAP.height + 3)));
    fittedTo = lens;
    layer.call(behaviour.move, brushFor(lens, stretch));
  };
}

/** With the whole word in view there is no brush, so that one can be drawn anywhere. */
function brushFor(lens: Lens, stretch: Stretch): BrushSelection | null {
  const hidden = lengthOf(lens.whole) - lengthOf(stretch);
  if (hidden < 0.5) return null;
  const width = Math.max(NARROWEST_BRUSH, xOf(lens, stretch.to) - xOf(lens, stretch.from));
  // As a scroll bar's thumb: at either end of its track when the view is at that end of the word.
  const left = lens.left + (stretch.from / hidden) * (lens.room - width);
  return [left, left + width];
}

/** The reverse of `brushFor`, for a brush that keeps its width. */
function dragged(lens: Lens, brush: Stretch, length: number): Stretch {
  const size = lengthOf(lens.whole);
  const from = (brush.from / (size - lengthOf(brush) || 1)) * (size - length);
  return { from, to: from + length };
}

function extentOf(
  { left, room }: Lens,
  top: number,
  bottom: number,
): [[number, number], [number, number]] {
  return [
    [left, top],
    [left + room, bottom],
  ];
}

/** Between columns and x, with the whole word in view. */
function xOf({ left, room, whole }: Lens, column: number): number {
  return left + (column / whole.to) * room;
}

function columnAt({ left, room, whole }: Lens, x: number): number {
  return ((x - left) / room) * whole.to;
}

// Where an arc leaves the view or the line, the number of its other end.
import type { Grid } from "../grid.js";
import { type Mark, type Tone, textWidth } from "../shapes.js";
import { arcY, type Zone } from "./arc-shape.js";
import { pill } from "./boxes.js";

export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly height: number;
  readonly tone: Tone;
}

/** A label by its middle. */
interface Place {
  readonly far: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

const HEIGHT = 13;
/** Between the places along an arc that are tried. */
const STRIDE = 6;

/**
 * A view that scrolls labels arcs at its edge, and leaves out labels that would collide. A wrapped
 * line cannot be scrolled to find out, so there a label moves along its arc until it has room.
 */
export function farEnds(
  grid: Grid,
  zone: Zone,
  drawn: readonly Arc[],
  hasFarther?: (from: number) => boolean,
): Mark[] {
  const leaving = drawn.filter(({ from, to }) => grid.shows(from) !== grid.shows(to)).reverse();
  const farOf = ({ from, to }: Arc): number => (grid.shows(from) ? to : from);
  // A short stub has the fewest places, so it chooses first.
  const stubOf = ({ from, to }: Arc): number =>
    Math.min(Math.max(from, to), grid.last) - Math.max(Math.min(from, to), grid.first);
  if (grid.isWrapped) leaving.sort((a, b) => stubOf(a) - stubOf(b));
  const yAt = ({ from, to, height }: Arc, x: number): number | undefined =>
    arcY(grid, zone, from, to, height, x);
  const covers = ({ x, y }: Place, arc: Arc): boolean =>
    Math.abs((yAt(arc, x) ?? Number.NaN) - y) < HEIGHT / 2 + 1;
  const taken: Place[] = [];
  const isFree = ({ x, y, width }: Place): boolean =>
    taken.every(
      (other) =>
        Math.abs(other.y - y) > HEIGHT || Math.abs(other.x - x) > (other.width + width) / 2,
    );

  // Just above and below the arc, still touching it, and clear of the cells.
  const beside = (place: Place): Place[] =>
    [-HEIGHT / 2, HEIGHT / 2]
      .map((shift) => ({ ...place, y: place.y + shift }))
      .filter(({ y }) => Math.abs(y - zone.y) >= HEIGHT / 2);

  return leaving.flatMap((arc) => {
    const far = farOf(arc);
    const isServed = (place: Place) => place.far === far && (!grid.isWrapped || covers(place, arc));
    if (taken.some(isServed)) return [];
    const at = grid.notation.at(far);
    const isLeft = far < grid.first;
    const isSeveral = grid.isWrapped && far === arc.from && hasFarther?.(far);
    const text = !isSeveral ? String(at) : isLeft ? `… ${at}` : `${at} …`;
    const width = textWidth(text, 10) + 8;
    const [edge, inward] = isLeft ? [grid.gutter, 1] : [grid.width, -1];

    const places: Place[] = [];
    for (let along = 0; along === 0 || grid.isWrapped; along += STRIDE) {
      const y = yAt(arc, edge + inward * along);
      if (y === undefined) break;
      const x = edge + inward * Math.max(along, width / 2 + 1);
      places.push({ far, x, y: yAt(arc, x) ?? y, width });
    }
    const free = places.filter(isFree);
    // Arcs that run close together may part further in, where a label covers fewer of them.
    const covered = free.map(
      (place) => drawn.filter((other) => farOf(other) !== far && covers(place, other)).length,
    );
    const place =
      free[covered.indexOf(Math.min(...covered))] ??
      (grid.isWrapped && (places.flatMap(beside).find(isFree) ?? places.at(-1)));
    if (!place) return [];
    taken.push(place);
    const box = { x: place.x - width / 2, y: place.y - HEIGHT / 2, width, height: HEIGHT };
    const look = { fill: { tone: "paper" }, stroke: { tone: arc.tone, opacity: 0.62 } } as const;
    const shapes = pill({ ...box, ...look }, { text, size: 10, tone: arc.tone });
    return { key: `far ${zone.y} ${taken.length}`, hooks: { "far-end": at }, shapes };
  });
}

// What a painter needs to know. Units are CSS pixels at a 16px font; y grows downwards.
import type { Meaning } from "../model/prose.js";

export type Tone = Meaning | "ink" | "muted" | "line" | "paper" | "shade";

export interface Stroke {
  readonly tone: Tone;
  readonly width?: number;
  /** Lengths of dash and gap, in turn. */
  readonly dash?: readonly number[];
  readonly opacity?: number;
}

export interface Fill {
  readonly tone: Tone;
  readonly opacity?: number;
}

export interface Box {
  readonly kind: "box";
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly radius: number;
  readonly fill?: Fill;
  readonly stroke?: Stroke;
}

export type Point = readonly [x: number, y: number];

export interface Path {
  readonly kind: "path";
  readonly start: Point;
  /** One point draws a line to it; three draw a cubic Bézier curve. */
  readonly segments: readonly (readonly [Point] | readonly [Point, Point, Point])[];
  readonly fill?: Fill;
  readonly stroke?: Stroke;
}

export interface Label {
  readonly kind: "label";
  readonly x: number;
  /** The middle of the line. */
  readonly y: number;
  readonly text: string;
  readonly size: number;
  readonly tone: Tone;
  readonly anchor?: "start" | "end";
  readonly bold?: boolean;
  readonly mono?: boolean;
  /** For a label that fills its room: the width that it keeps when a page enlarges small print. */
  readonly width?: number;
}

export type Shape = Box | Path | Label;

/** One thing in the picture, such as a cell or an arc. */
export interface Mark {
  /**
   * Unique in its scene. On the screen a mark takes over the nodes of the last one with its key,
   * which is far quicker than making new ones. So like marks are numbered in the order of drawing.
   */
  readonly key: string;
  readonly shapes: readonly Shape[];
  /** `data-` attributes, without the prefix. */
  readonly hooks?: Readonly<Record<string, string | number>>;
  /** Where motion is possible, the mark arrives from this far to its left. */
  readonly slide?: number;
}

/** Where a click leads: to a step of the run, to a column of the word, or, with none, nowhere. */
export interface Destination {
  readonly step?: number;
  readonly column?: number;
  /** Pointing here is pointing at this position, wherever it is. */
  readonly position?: number;
}

/** A part of the scene that does not stand in the columns in view, so a click there means something else. */
export interface Target {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The point is measured from the target's top left corner. */
  at(point: Point): Destination;
}

export interface Scene {
  readonly width: number;
  readonly height: number;
  /** The marks are cut off left of this, where the legends stand. */
  readonly gutter: number;
  readonly marks: readonly Mark[];
  readonly legends: readonly Mark[];
  readonly targets?: readonly Target[];
}

/** Undefined outside all targets, where a point means the column that it is in. */
export function destinationAt({ targets = [] }: Scene, [x, y]: Point): Destination | undefined {
  const hit = targets.find(
    (box) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height,
  );
  return hit?.at([x - hit.x, y - hit.y]);
}

export function polyline(
  [start, ...rest]: readonly Point[],
  look: Pick<Path, "fill" | "stroke">,
): Path {
  return { kind: "path", start, segments: rest.map((point) => [point]), ...look };
}

export function segment(from: Point, to: Point, stroke: Stroke): Path {
  return polyline([from, to], { stroke });
}

/** A generous estimate, since a scene cannot measure text. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) {
    if (character >= "\u2e80") ems += 1.2;
    else if (/[mwMW]/.test(character)) ems += 0.92;
    else if (!/[\u200c\u200e]/.test(character)) ems += 0.61;
  }
  return ems * size;
}

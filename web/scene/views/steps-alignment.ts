// The letters themselves, one suffix under the other, wherever in the word they stand.
import {
  type AlignedGroup,
  type AlignedSuffix,
  type Alignment,
  alignmentOf,
} from "../../model/narration/alignment.js";
import type { StepsSnapshot } from "../../model/snapshot.js";
import { glyphOf, type Spelling } from "../../word/glyphs.js";
import type { Grid } from "../grid.js";
import type { Lane } from "../marks/boxes.js";
import { symbolLabel } from "../marks/cells.js";
import {
  type Box,
  type Label,
  type Mark,
  polyline,
  type Shape,
  segment,
  type Target,
  type Tone,
  textWidth,
} from "../shapes.js";
import { ENOUGH_SLOTS, fold, type Piece } from "./steps-fold.js";
import { isWide, note } from "./steps-layout.js";

const PITCH = 20;
const LETTER_HEIGHT = 18;
const PADDING = 4;
const WIDEST_SLOT = 48;
/** Between the mirror and the step's own pair, for the arrow and the frontier's name. */
const GAP = 14;
/** A line for a group's summary, where no notes stand beside it. */
const SUMMARY = 14;
const NOTES_WIDTH = 360;

/** Always the most that a step may need, so that nothing jumps. */
export function alignmentHeight({ layers }: StepsSnapshot, grid: Grid): number {
  const [letters, summaries] = layers.has("window") ? [4 * PITCH + GAP, 2] : [3 * PITCH, 1];
  return letters + PADDING + 2 + (isWide(grid) ? 0 : summaries * SUMMARY);
}

export class AlignmentPicture {
  readonly #grid: Grid;
  readonly #lane: Lane;
  readonly #alignment: Alignment;
  readonly #pieces: readonly Piece[];
  /** Where the names start, and where the letters start and end. */
  readonly #margin: number;
  readonly #left: number;
  readonly #right: number;
  readonly #slot: number;
  /** Of the last row, which r keeps at every step. */
  readonly #bottom: number;

  constructor(snapshot: StepsSnapshot, grid: Grid, lane: Lane) {
    const names = textWidth(`r − d = ${grid.notation.size}`, 11.5) + (isWide(grid) ? 110 : 8);
    const room = Math.max(1, grid.width - names - (isWide(grid) ? NOTES_WIDTH : PADDING));
    const needed = slotFor(grid.notation.word);
    const widest = Math.max(WIDEST_SLOT, needed);
    const wanted = room < (ENOUGH_SLOTS + 1) * widest ? ENOUGH_SLOTS : ENOUGH_SLOTS + 1;
    const fitting = Math.min(wanted, Math.floor(room / needed));
    this.#alignment = alignmentOf(snapshot);
    this.#pieces = piecesOf(this.#alignment, fitting);
    const slots = Math.max(fitting, (this.#pieces.at(-1) as Piece).at + 1);
    this.#grid = grid;
    this.#lane = lane;
    this.#slot = Math.min(widest, room / slots);
    this.#margin = (room - slots * this.#slot) / 2;
    this.#left = this.#margin + names;
    this.#right = this.#left + slots * this.#slot;
    this.#bottom = lane.y + lane.height - (isWide(grid) ? 0 : SUMMARY);
  }

  marks(): Mark[] {
    const { y } = this.#lane;
    const rule = segment([0, y], [this.#grid.width, y], { tone: "line" });
    const { own, mirror } = this.#alignment;
    const [ownTop, mirrorTop] = [this.#topOf(own), this.#topOf(own) - GAP - 2 * PITCH];
    return [
      { key: "alignment", shapes: [rule] },
      ...(mirror ? [this.#frame("copy", mirrorTop), this.#frame("window", ownTop)] : []),
      ...(mirror ? this.#group(mirror, "then", mirrorTop) : this.#heading(ownTop)),
      ...this.#group(own, "now", ownTop),
      ...this.#arrow(own, ownTop),
      ...this.#frontier(mirror ? mirrorTop : ownTop - GAP, ownTop),
    ];
  }

  /** A click on a letter leads to its place in the word. */
  target(): Target {
    const at: Target["at"] = ([x, y]) => {
      const { own, mirror } = this.#alignment;
      const below = this.#lane.y + y - this.#topOf(own);
      const suffix =
        own.suffixes[Math.floor(below / PITCH)] ??
        mirror?.suffixes[Math.floor((below + GAP) / PITCH) + 2];
      const slot = (x - this.#left) / this.#slot;
      const piece = this.#pieces.find(({ at, slots }) => slot >= at && slot < at + slots);
      const column = suffix && piece && suffix.start + piece.from;
      return column !== undefined && column < this.#grid.notation.size ? { column } : {};
    };
    return { ...this.#lane, x: 0, width: this.#grid.width, at };
  }

  #topOf({ suffixes }: AlignedGroup): number {
    return this.#bottom - suffixes.length * PITCH;
  }

  #x(offset: number): number {
    const piece = this.#pieces.find(({ from }) => from === offset) as Piece;
    return this.#left + piece.at * this.#slot;
  }

  /** Both frames hold the same letters. */
  #frame(name: "copy" | "window", top: number): Mark {
    const x = this.#left - 1.5;
    const width = this.#x(this.#alignment.frontier as number) - x;
    const box = { x, y: top - 2.5, width, height: 2 * PITCH + 3, radius: 4 };
    const shapes: Shape[] = [{ kind: "box", ...box, stroke: { tone: "window" } }];
    if (isWide(this.#grid))
      shapes.push(note([this.#margin, top + PITCH * 1.5 - 1], `in the ${name}`, "window"));
    return { key: `aligned ${name}`, shapes };
  }

  #heading(ownTop: number): Mark[] {
    const { y } = this.#lane;
    if (ownTop - y < PITCH) return [];
    const middle = y + Math.min(PITCH + PADDING, (ownTop - y) / 2 + 1);
    const shapes = [{ ...this.#line(this.#alignment.heading, middle, "muted", 13), bold: true }];
    return [{ key: "aligned heading", shapes }];
  }

  /** It starts with the letters, or with the names where it might not fit. */
  #line(text: string, y: number, tone: Tone, size: number): Label {
    const x = this.#grid.width - this.#left > NOTES_WIDTH ? this.#left : PADDING;
    return note([x, y], text, tone, this.#grid.width - PADDING - x, size);
  }

  #group({ suffixes, notes, summary }: AlignedGroup, when: "then" | "now", top: number): Mark[] {
    const grid = this.#grid;
    const hasMirror = this.#alignment.mirror !== undefined;
    const tone = when === "then" ? "reuse" : "ink";
    const middle = (row: number): number => top + row * PITCH + LETTER_HEIGHT / 2;
    const texts: Shape[] = suffixes.map(({ name, start }, row) => ({
      ...note([this.#left - 7, middle(row)], `${name} ${grid.notation.at(start)}`, tone),
      anchor: "end",
    }));
    if (isWide(grid)) {
      const x = this.#right + 14;
      // Of three suffixes, each note stands between the two that it is about.
      const first = (suffixes.length - notes.length) / 2;
      for (const [k, text] of notes.entries())
        if (text) texts.push(note([x, middle(first + k)], text, tone, grid.width - x, 13));
      if (hasMirror)
        texts.push({ ...note([this.#margin, middle(0)], when, tone, 44, 13), bold: true });
    } else if (summary) {
      const y = when === "then" ? top - SUMMARY / 2 - 3 : this.#bottom + SUMMARY / 2 + 1;
      texts.push(this.#line(hasMirror ? `${when}: ${summary}` : summary, y, tone, 11.5));
    }
    return [
      { key: `aligned ${when}`, shapes: texts },
      ...suffixes.flatMap((suffix, row) =>
        this.#pieces.flatMap((piece) => this.#letter(suffix, piece, top + row * PITCH, when)),
      ),
    ];
  }

  /** One letter, or a fold of several. */
  #letter(suffix: AlignedSuffix, { from, to, at, slots }: Piece, y: number, when: string): Mark[] {
    const { notation } = this.#grid;
    const i = suffix.start + from;
    if (i >= notation.size) return [];
    const tone = suffix.stretches.find(({ end }) => from < end)?.tone;
    const result = suffix.comparisons.find(({ offset }) => offset === from)?.result;
    const isMismatch = result === "mismatch" || result === "copied";
    const [x, width] = [this.#left + at * this.#slot + 1, slots * this.#slot - 2];
    const box: Box = { kind: "box", x, y, width, height: LETTER_HEIGHT, radius: 4 };
    const look: Pick<Box, "fill" | "stroke"> = isMismatch
      ? {
          fill: { tone: "paper" },
          stroke: { tone: "scan", width: 2, dash: result === "copied" ? [4, 2.5] : undefined },
        }
      : {
          fill: tone && tone !== "unused" ? { tone, opacity: 0.17 } : undefined,
          stroke: result
            ? { tone: "ink", width: 1.5 }
            : tone === "unused"
              ? { tone: "reuse", dash: [2, 2] }
              : undefined,
        };

    const isFold = to - from > 1;
    const count = Math.min(to, notation.size - suffix.start) - from;
    const label = symbolLabel(this.#grid, i, y + LETTER_HEIGHT / 2, 15);
    const more = textWidth(`${count} more`, 11) < width ? `${count} more` : `+${count}`;
    const text = isFold ? more : label.text;
    const { mirror, frontier = 0 } = this.#alignment;
    const matters = tone || result || (mirror && from < frontier);
    const size = Math.min(isFold ? 11 : matters ? 15 : 14, (width - 2) / textWidth(text, 1));
    const ink = isMismatch ? "scan" : matters && !isFold ? label.tone : "muted";
    // The sentence names a compared letter by its position.
    const position = String(notation.at(i));
    const needed = textWidth(position, 10) + 2;
    const aside = result && textWidth(text, size) + needed < width - 8 ? needed : 0;
    // Present enlarges the position, which then grows towards the letter.
    const half = textWidth(text, size) / 2;
    const centre = x + Math.max(3 + half, Math.min(width / 2, width - 4 - 1.3 * aside - half));
    const letter = { ...label, x: aside ? centre : x + width / 2, text, size, tone: ink } as const;
    const after = aside && note([x + width - 2.5, letter.y], position, "muted", aside, 10);
    const hooks: Mark["hooks"] = isFold
      ? { folded: count }
      : { aligned: notation.at(i), ...(isMismatch && { mismatch: result }) };
    return [
      {
        key: `aligned ${y} ${at}`,
        hooks: {
          ...hooks,
          suffix: notation.at(suffix.start),
          ...(when === "then" && { mirror: "" }),
        },
        shapes: [
          { ...box, ...look },
          { ...letter, mono: !isFold, bold: isMismatch },
        ],
      },
      ...(after
        ? [{ key: `aligned at ${y} ${at}`, shapes: [{ ...after, anchor: "end" as const }] }]
        : []),
    ];
  }

  /** From the mirror's mismatch down to its copy. */
  #arrow({ suffixes }: AlignedGroup, ownTop: number): Mark[] {
    const copied = suffixes[0]?.comparisons.find(({ result }) => result === "copied");
    if (!copied || !this.#alignment.mirror) return [];
    const [x, tip] = [this.#x(copied.offset) + this.#slot / 2, ownTop - 2];
    const shaft = segment([x, tip - GAP + 2], [x, tip - 4], { tone: "scan", width: 2 });
    const head = polyline(
      [
        [x, tip],
        [x - 4.5, tip - 6],
        [x + 4.5, tip - 6],
      ],
      { fill: { tone: "scan" } },
    );
    return [{ key: "aligned arrow", shapes: [shaft, head] }];
  }

  /** It runs through the mirror too, where it stands at the end of the copy. */
  #frontier(top: number, ownTop: number): Mark[] {
    const { frontier, own } = this.#alignment;
    if (frontier === undefined) return [];
    const x = this.#x(frontier);
    const rhs = this.#grid.notation.at(own.suffixes[1].start + frontier);
    const room = this.#grid.width - x - 4;
    const text = textWidth(`rhs = ${rhs}`, 11) < room ? `rhs = ${rhs}` : "rhs";
    const shapes = [
      segment([x, top - 2], [x, this.#bottom], { tone: "window", width: 2 }),
      { ...note([x + 4, ownTop - GAP / 2 - 1], text, "window", room, 11), bold: true },
    ];
    return [{ key: "aligned frontier", hooks: { frontier: rhs }, shapes }];
  }
}

const slotsByWord = new WeakMap<Spelling, number>();

/** The least width in which each of the word's symbols can be read: one may be a long number. */
function slotFor(word: Spelling): number {
  let slot = slotsByWord.get(word);
  if (slot === undefined) {
    const widths = [...new Set(word.symbols)].map((s) => textWidth(glyphOf(s, word).text, 10));
    slot = Math.max(10, ...widths) + 6;
    slotsByWord.set(word, slot);
  }
  return slot;
}

/** A fold never hides a letter where something changes, so it has one colour in each row. */
function piecesOf({ own, mirror, frontier }: Alignment, slots: number): Piece[] {
  const known = [...own.suffixes, ...(mirror?.suffixes ?? [])].flatMap((suffix) => [
    ...suffix.stretches.map(({ end }) => end),
    ...suffix.comparisons.map(({ offset }) => offset),
  ]);
  const landmarks = [...new Set([...known, frontier ?? 0])];
  // More letters that play no part would only distract.
  const end = Math.max(Math.max(...landmarks) + 2, mirror ? 0 : 6);
  return fold(landmarks, Math.max(0, ...known), slots).filter(({ from }) => from <= end);
}

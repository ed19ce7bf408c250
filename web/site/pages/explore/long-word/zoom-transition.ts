import { lengthOf, type Stretch } from "../../../../scene/overview/lens.js";

/** A way from one stretch to another: out until both are in view, then in, at an even rate of zoom. */
export class ZoomTransition {
  readonly began = performance.now();
  readonly milliseconds: number;
  readonly #apex: Stretch;
  /** The share of the way at which the apex lies. */
  readonly #turn: number;

  constructor(
    readonly start: Stretch,
    readonly end: Stretch,
  ) {
    const both = { from: Math.min(start.from, end.from), to: Math.max(start.to, end.to) };
    const [out, back] = [start, end].map((one) => Math.log2(lengthOf(both) / lengthOf(one)));
    // Where the two are close, zooming out would only wobble.
    const isNear = Math.min(out, back) < 0.7;
    this.#apex = isNear ? start : both;
    this.#turn = isNear ? 0 : out / (out + back);
    this.milliseconds = Math.min(1100, 130 + 55 * (out + back));
  }

  /** Where the view is after `share` of the time. */
  at(share: number): Stretch {
    if (share >= 1) return this.end;
    const way = Math.sin((Math.max(0, share) * Math.PI) / 2);
    return way < this.#turn
      ? between(this.start, this.#apex, way / this.#turn)
      : between(this.#apex, this.end, (way - this.#turn) / (1 - this.#turn));
  }
}

/** Zooms about the point that is in the same place in both. */
function between(a: Stretch, b: Stretch, share: number): Stretch {
  const ratio = lengthOf(b) / lengthOf(a);
  const mix = Math.abs(ratio - 1) < 1e-6 ? share : (ratio ** share - 1) / (ratio - 1);
  return { from: a.from + mix * (b.from - a.from), to: a.to + mix * (b.to - a.to) };
}

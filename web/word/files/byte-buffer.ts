import { WORD_LIMIT } from "../limits.js";

/** From here on a run gets room for any word at once: copying costs time, untouched pages nothing. */
const LONG_RUN = 1 << 19;

/** Collects one run of bytes after another. Short runs share an allocation, as reads are many. */
export class ByteBuffer {
  /** Hot loops `reserve`, write at `end` and move it. */
  bytes = new Uint8Array(0);
  end = 0;
  #start = 0;

  constructor(readonly leastSize = 1 << 16) {}

  get length(): number {
    return this.end - this.#start;
  }

  reserve(count: number): void {
    if (this.end + count <= this.bytes.length) return;
    const run = this.take();
    const room = run.length < LONG_RUN ? 2 * run.length : run.length + WORD_LIMIT;
    this.bytes = new Uint8Array(Math.max(this.leastSize, room + count));
    this.bytes.set(run);
    this.#start = 0;
    this.end = run.length;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  /** Ends the run and gives a view of it, which later runs leave alone. */
  take(): Uint8Array {
    const run = this.bytes.subarray(this.#start, this.end);
    this.#start = this.end;
    return run;
  }

  discard(): void {
    this.end = this.#start;
  }
}

// A download may run to gigabytes, so it is written in pieces and never held as one string.
import type { JobContext } from "../../../../engine/worker/job.js";
import type { TaskProgress } from "../../../sources/jobs.js";

/** In characters. */
const PIECE = 500_000;

/** Lines of a file, and the share of it that has been given so far. */
export interface Lines extends Iterable<string> {
  share(): number;
}

/** `count` things, each of which gives a line or several. */
export function linesOf(count: number, at: (k: number) => string | Iterable<string>): Lines {
  let k = 0;
  return {
    share: () => k / count,
    *[Symbol.iterator]() {
      for (; k < count; k++) {
        const lines = at(k);
        if (typeof lines === "string") yield lines;
        else yield* lines;
      }
    },
  };
}

export async function write(
  type: string,
  heading: string,
  lines: Lines,
  context: JobContext<TaskProgress>,
): Promise<Blob> {
  const pieces: Blob[] = [];
  let text = heading;
  let share = 0;
  await context.report({ doing: "Writing", share });
  for (const line of lines) {
    text += line;
    if (text.length < PIECE && lines.share() < share + 0.05) continue;
    pieces.push(await stored(new Blob([text])));
    text = "";
    share = lines.share();
    await context.report({ doing: "Writing", share });
  }
  return stored(new Blob([...pieces, text], { type: `${type};charset=utf-8` }));
}

/** A browser that is out of room still makes the Blob, and only fails when it is read. */
async function stored(blob: Blob): Promise<Blob> {
  try {
    await blob.slice(-1).arrayBuffer();
    return blob;
  } catch (cause) {
    const advice = "Zoom in, and download the arrays of the part in view.";
    throw new Error(`The browser has no room for a file this large. ${advice}`, { cause });
  }
}

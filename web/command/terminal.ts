// Results to standard output; notes and progress to standard error.
import { failureAt } from "./failure.js";

const { stdout, stderr } = process;

/** Shorter work, in milliseconds, shows no progress. */
const PATIENCE = 500;
const REFRESH = 100;
/** Characters a write. */
const CHUNK = 1 << 16;

let nextRefresh = performance.now() + PATIENCE;
let isProgressShown = false;
/** Whether results have begun a line on the terminal, which progress would overwrite. */
let isLineOpen = false;

// A failed write is dealt with where it was made. Notes that nobody reads are no failure.
stdout.on("error", () => {});
stderr.on("error", () => {});

/** A file's text can reach a message, and must not steer the terminal. */
export function tell(message: string): void {
  clearProgress();
  stderr.write(`inverse-lyndon: ${message.replace(/[^\P{Cc}\n]/gu, "\ufffd")}\n`);
}

/** `isLongAhead` shows it at once, before a call that cannot report while it works. */
export function showProgress(describe: () => string, isLongAhead = false): void {
  if (!stderr.isTTY || isLineOpen || process.env.TERM === "dumb") return;
  if (!isLongAhead && performance.now() < nextRefresh) return;
  nextRefresh = performance.now() + REFRESH;
  isProgressShown = true;
  // A line that wrapped could not be erased.
  const room = (stderr.columns || 80) - 1;
  stderr.write(
    `\r${describe()
      .replace(/[^ -~]/gu, "?")
      .slice(0, room)}\x1b[K`,
  );
}

export function clearProgress(): void {
  if (isProgressShown) stderr.write("\r\x1b[K");
  isProgressShown = false;
}

/** Keeps pace with the reader, so a result never has to fit in memory as text. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let chunk = "";
  try {
    for (const piece of pieces) {
      chunk += piece;
      if (chunk.length < CHUNK) continue;
      const full = chunk;
      chunk = "";
      await write(full);
    }
  } finally {
    // Also before a failure, so that the output ends with a whole record.
    if (chunk) await write(chunk);
  }
}

async function write(text: string): Promise<void> {
  if (stdout.isTTY) {
    clearProgress();
    isLineOpen = !text.endsWith("\n");
  }
  try {
    await new Promise<void>((resolve, reject) =>
      stdout.write(text, (error) => (error ? reject(error) : resolve())),
    );
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE")
      throw failureAt("standard output", error);
    // The reader has had enough, as `head` does.
    clearProgress();
    process.exit(0);
  }
}

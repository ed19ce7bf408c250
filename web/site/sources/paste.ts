// Tells pasted data from a pasted word.
import { JSON_FORMAT } from "../../figure/read-json.js";
import { HEAD_SIZE, layoutOf } from "../../word/formats/kind.js";
import { TRACE_LIMIT } from "../../word/limits.js";
import { Notes } from "../../word/notes.js";

/** Fewer letters on a line are more likely a word, or a list of words, than a sequence. */
const NARROWEST_WRAP = 20;

export function isPastedData(text: string): boolean {
  if (text.length > TRACE_LIMIT) return true;
  const hasLines = /[\r\n]/.test(text);
  if (hasLines && text.trimStart().startsWith("{") && text.includes(`"${JSON_FORMAT}"`))
    return true;
  const head = new TextEncoder().encode(text.slice(0, HEAD_SIZE));
  const { kind, other } = layoutOf(head, new Notes());
  if (!hasLines) return kind === "blocks";
  return kind !== "text" || other !== undefined || isBareSequence(text);
}

/** Lines of bases or of capitals, as below a FASTA header. A copy may start and end mid-line. */
export function isBareSequence(text: string): boolean {
  if (/[^A-Z*.\s-]/.test(text) && /[^acgtun\s]/i.test(text)) return false;
  const lines = text
    .slice(0, HEAD_SIZE)
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  const width = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
  return (
    width >= NARROWEST_WRAP &&
    !lines.some((line) => /\s/.test(line)) &&
    lines.slice(1, -1).every((line) => line.length === width)
  );
}

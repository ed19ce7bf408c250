// Tells a sequence that is set in blocks from words with spaces between them.

/** Spaces may part bases, single digits, or equal blocks of other symbols; else the line is a remark. */
export function isInBlocks(text: string): boolean {
  const trimmed = text.trim();
  // No one writes a remark with only no-break spaces.
  if (!/[ \t]/.test(trimmed)) return trimmed !== "";
  if (/^[acgtun\s.?-]*$|^(\d\s+)*\d$/i.test(trimmed)) return true;
  const blocks = trimmed.split(/\s+/).map((block) => block.length);
  const areEqual = blocks.every(
    (size, i) => size === blocks[0] || (i === blocks.length - 1 && size < blocks[0]),
  );
  // A copy may start within a block.
  return (areEqual && blocks[0] >= 10) || /^\S{1,9}(\s\S{10}){2,}(\s\S+)?$/.test(trimmed);
}

/** What stands around the blocks in a flat file, and may be copied with them. */
export const BLOCK_FRAME = /^(ORIGIN(\s|$)|SQ\s+Sequence\s|\/\/$)/i;

/** The first line that is no title: a frame, a number and symbols, a block among others, or bases. */
const SEQUENCE_START =
  /^(ORIGIN|SQ\s|\d+\s+([A-Za-z]|\d{10})|(\S{1,9}\s+)?([A-Z*-]{10}|[a-z*-]{10})(\s|$)|([A-Za-z]{10}\s){2}|[ACGTUNacgtun\s]+(\d*$|\S\w{0,9}\s\w{10}))/;

/** How many lines decide the kind of a file. */
export const SAMPLE_LINES = 400;
/** More lines than this above a sequence are no title, and count as prose. */
export const TITLE_LINES = 3;
const SAMPLE_WIDTH = 1100;

interface BlockLine {
  readonly number: number | undefined;
  readonly blocks: string[];
}

/** Where trimmed lines are a sequence in blocks of ten, the index of the first below any title. */
export function blocksStart(lines: readonly string[]): number | undefined {
  const isFilled = (line: string): boolean => /^[^#;]/.test(line);
  const filled = lines.filter(isFilled).slice(0, SAMPLE_LINES);
  const title = filled.findIndex((line) => SEQUENCE_START.test(line) || rulerLength(line) > 1);
  if (title < 0 || title > TITLE_LINES) return undefined;
  if (![areBlocks, areRuled, areDigitBlocks].some((fits) => fits(filled.slice(title))))
    return undefined;
  // A manual may show a sequence, but has more to say than the sequence is long.
  if (filled.slice(0, title).join("").length > filled.slice(title).join("").length)
    return undefined;
  return lines.indexOf(filled[title]);
}

/** How many numbers a trimmed line such as `10  20  30` has, if it counts in tens; otherwise 0. */
export function rulerLength(line: string): number {
  if (!/^[1-9]\d*0(\s|$)/.test(line)) return 0;
  const numbers = line.slice(0, SAMPLE_WIDTH).split(/\s+/).map(Number);
  return numbers.every((number, i) => number === numbers[0] + 10 * i) ? numbers.length : 0;
}

/** UniProt's page numbers the end of each block on the line above. A last, short block has no number. */
export function areRuled(filled: string[]): boolean {
  const fits = (line: string, i: number): boolean => {
    const blocks = blockLine(line, false)?.blocks ?? [];
    if (i % 2 === 0)
      return rulerLength(line) > 0 || (i === filled.length - 1 && blocks.length === 1);
    const unnumbered = blocks.length - rulerLength(filled[i - 1]);
    return (
      blocks.length > 0 &&
      (unnumbered === 0 || (unnumbered === 1 && blocks.join("").length % 10 > 0))
    );
  };
  return rulerLength(filled[0] ?? "") > 1 && filled.length > 1 && filled.slice(0, 4).every(fits);
}

/** Only numbers that count the digits, or a zero in front of a block, tell these from a list of integers. */
function areDigitBlocks(filled: string[]): boolean {
  const body = filled.filter((line) => !BLOCK_FRAME.test(line));
  if (!/^\d{1,9}(\s+\d{10})+(\s+\d{1,9})?$/.test(body[0]?.slice(0, SAMPLE_WIDTH) ?? ""))
    return false;
  const [number, ...blocks] = body[0].split(/\s+/);
  if (body.length === 1) return number === "1" && (filled.length > 1 || /\s0\d/.test(body[0]));
  const next = Number(/^\d+(?=\s+\d)/.exec(body[1]));
  const isCounted = next === Number(number) + blocks.join("").length;
  // A line may be missing, which the reader then names.
  return number.endsWith("1") && (isCounted || (next % 10 === 1 && /\s0\d/.test(body[0])));
}

/** A few lines may be damaged. */
function areBlocks(filled: string[]): boolean {
  const body = filled.filter((line) => !BLOCK_FRAME.test(line));
  const parsed = body.map((line, i) => blockLine(line, i === 0));
  const sound = parsed.filter((line) => line !== undefined);
  const [first, second] = sound.filter(({ number }) => number !== undefined);
  const isFramed = /^(ORIGIN\s*$|ORIGIN\s{2}|SQ\s+S)/.test(filled[0] ?? "");
  if (isFramed && /^1\s+(?![A-Z][a-z])(?!\d{10})\S{10}\s/.test(body[0] ?? "")) return true;
  if (sound.length === 0 || sound.length < (first ? 0.5 : 0.9) * body.length) return false;
  const blocks = sound.flatMap((line) => line.blocks);
  const letters = blocks.join("");
  const step = second && (second.number as number) - (first.number as number);
  const isCounted =
    step >= 10 && [first, second].some((line) => line.blocks.join("").length === step);
  const startsAtOne = first?.number === 1;
  const isMixed = /[a-z]/.test(letters) && /[A-Z]/.test(letters);
  const areBases = /^[acgtun-]+$/i.test(letters);
  // "ORIGIN" is a word too, so each sign needs a second one.
  const signs = [isFramed, startsAtOne, filled.at(-1) === "//"].filter(Boolean).length;
  const isSure = /^SQ\s+Sequence\s/.test(filled[0]) || (isFramed && areBases && letters.length > 5);
  if (isCounted || isSure || (signs > 1 && (!isMixed || areBases))) return true;
  // A list of ten-letter words has one on each line.
  const isList = sound.length > 1 && sound.every((line) => line.blocks.length === 1);
  const full = blocks.filter((block) => block.length === 10).length;
  if (isList || (!first && blocks.length === 1)) return false;
  if (areBases) return full > 0 || (startsAtOne && letters.length > 5);
  // A protein has more ten-letter words in a row than a sentence does, or only amino-acid letters.
  if (isMixed) return full >= 6;
  const isAmino = /^[AC-IK-NP-TV-Y*-]+$/i.test(letters);
  const isCapitals = !/[a-z]/.test(letters);
  if (startsAtOne) return full >= (isAmino ? 1 : 2);
  return full >= (isAmino ? (isCapitals ? 2 : 3) : 5);
}

/** Only a line's last block may be short, and the first of all, as a copy may start within one. */
function blockLine(line: string, isFirst: boolean): BlockLine | undefined {
  const blocks = line.slice(0, SAMPLE_WIDTH).trim().split(/\s+/);
  const isNumber = (text = ""): boolean => /^\d+$/.test(text);
  const number = isNumber(blocks[0]) ? blocks.shift() : isNumber(blocks.at(-1)) && blocks.pop();
  const fits = (block: string, i: number): boolean =>
    /^[A-Za-z*-]{1,10}$/.test(block) &&
    (block.length === 10 || i === blocks.length - 1 || (i === 0 && isFirst));
  if (blocks.length === 0 || !blocks.every(fits)) return undefined;
  return { number: number ? Number(number) : undefined, blocks };
}

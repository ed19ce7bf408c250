// Exported JSON is stored data: every later release must open every earlier version.
import { type Attributes, NAMES, writeState } from "../state/state.js";
import { attempt, InputError, quote } from "../word/input-error.js";
import { type FigureOptions, readOptions } from "./options.js";

export const JSON_FORMAT = "inverse-lyndon";
export const JSON_VERSION = 1;

const code = "invalid-export";

const SIGNATURE = new RegExp(`"format"\\s*:\\s*"${JSON_FORMAT}"`);

/**
 * The attributes that an exported file was made from; its table is computed afresh. Other text
 * gives undefined, and an export that cannot be used throws an InputError.
 */
export function readJson(text: string): Attributes | undefined {
  const json = text.trim();
  if (!json.startsWith("{") || !SIGNATURE.test(json)) return undefined;
  const { format, version, state } = parse(json);
  if (format !== JSON_FORMAT) return undefined;
  if (version !== JSON_VERSION) {
    throw new InputError(
      `The export has the format version ${quote(version)}; this release reads version ${JSON_VERSION}.`,
      { code },
    );
  }
  if (typeof state !== "object" || state === null || !("word" in state))
    throw new InputError('The export has no "state" with a "word" in it.', { code });
  // A later release may add fields without a new version.
  const known = Object.entries(state).filter(([key]) => NAMES.some((name) => name === key));
  const read = attempt(() => readOptions(Object.fromEntries(known) as unknown as FigureOptions));
  if (read instanceof InputError) throw new InputError(read.message, { code });
  return writeState(read);
}

function parse(json: string): Record<string, unknown> {
  try {
    return JSON.parse(json);
  } catch (cause) {
    throw new InputError(`The export is cut off or damaged: ${(cause as Error).message}`, {
      code,
      cause,
    });
  }
}

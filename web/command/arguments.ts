import { parseArgs } from "node:util";
import type { FigureOptions } from "inverse-lyndon/figure";
import { either, UsageError } from "./failure.js";

const text = { type: "string" } as const;
const flag = { type: "boolean" } as const;

const EVERY = { help: { ...flag, short: "h" }, version: { ...flag, short: "v" } } as const;

const INPUT = {
  word: { ...text, short: "w" },
  alphabet: { ...text, short: "a" },
  symbols: text,
  lines: text,
  exact: flag,
  quiet: { ...flag, short: "q" },
} as const;

type AboutControls = "controls" | "autoplay" | "loop" | "predict";

/** Passed on to `figure()`, which checks them. The compiler tells when it gains one. */
export const PICTURE = {
  view: text,
  mode: text,
  step: text,
  select: text,
  range: text,
  base: text,
  layers: text,
  wrap: flag,
  theme: text,
} satisfies Record<Exclude<keyof FigureOptions, keyof typeof INPUT | AboutControls>, unknown>;

/** Each command, with the options that it takes. */
const COMMANDS = {
  serve: { port: text },
  array: { ...INPUT, json: flag, mode: text },
  icfl: { ...INPUT, json: flag, lengths: flag },
  cfl: { ...INPUT, json: flag, lengths: flag },
  runs: { ...INPUT, json: flag, "min-length": text },
  figure: { ...INPUT, ...PICTURE, format: text, output: { ...text, short: "o" } },
} as const;

const { serve, icfl, runs, figure } = COMMANDS;
const OPTIONS = { ...EVERY, ...serve, ...icfl, ...runs, ...figure };

const CHOICES = {
  symbols: ["text", "integers"],
  lines: ["join", "records"],
  mode: ["inverse", "standard"],
};

export type Command = keyof typeof COMMANDS;

export type OptionValues = {
  readonly [Name in keyof typeof OPTIONS]?: (typeof OPTIONS)[Name] extends typeof flag
    ? boolean
    : string;
};

export interface Invocation {
  readonly command: Command;
  readonly files: readonly string[];
  readonly values: OptionValues;
}

export function readArguments(args: string[]): Invocation {
  const { values, positionals } = parse(args);
  const [name = "serve", ...files] = positionals;
  if (values.help || values.version || name === "help")
    return { command: "serve", files: [], values: { help: name === "help", ...values } };

  const commands = Object.keys(COMMANDS) as Command[];
  const command = commands.find((known) => known === name);
  if (!command) throw new UsageError(`"${name}" is no command; use ${either(commands)}.`);
  for (const option of Object.keys(values)) {
    const takers = commands.filter((other) => option in COMMANDS[other]);
    if (takers.includes(command)) continue;
    const names = takers.length > 1 ? either(takers) : takers[0];
    throw new UsageError(`--${option} goes with the command ${names}.`);
  }
  checkValues(values);
  if (files.length > 0 && command === "serve") throw new UsageError("serve takes no file.");
  if (files.length > 0 && values.word !== undefined)
    throw new UsageError(`Give --word or a file, not both. A word with spaces needs quotes.`);
  return { command, files, values };
}

function parse(args: string[]): { values: OptionValues; positionals: string[] } {
  const settings = { args, options: OPTIONS, allowPositionals: true };
  // Node's own message for an unknown option is about something else.
  for (const token of parseArgs({ ...settings, strict: false, tokens: true }).tokens) {
    if (token.kind === "option" && !Object.hasOwn(OPTIONS, token.name))
      throw new UsageError(`${token.rawName} is no option.`);
  }
  try {
    return parseArgs(settings);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

function checkValues(values: OptionValues): void {
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = values[name as keyof typeof CHOICES];
    if (value !== undefined && !choices.includes(value))
      throw new UsageError(`--${name} must be ${either(choices)}; it is "${value}".`);
  }
  const least = values["min-length"];
  if (least !== undefined && !/^\d{1,15}$/.test(least))
    throw new UsageError(`--min-length must be a whole number; it is "${least}".`);
  if (values.word !== undefined && (values.lines || values.exact))
    throw new UsageError("--lines and --exact are for files; --word is taken as it is.");
  if (values.exact && values.lines) throw new UsageError("Give --lines or --exact, not both.");
}

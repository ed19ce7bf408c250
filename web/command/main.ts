// The `inverse-lyndon` command. It imports the package by name, as any other program would.
import { readFileSync } from "node:fs";
import { InputError } from "inverse-lyndon";
import { type Invocation, readArguments } from "./arguments.js";
import { Failure, UsageError } from "./failure.js";
import { writeFigure } from "./figure.js";
import { HELP } from "./help.js";
import { printResults } from "./results.js";
import { serveSite } from "./serve.js";
import { print, tell } from "./terminal.js";

/** Of the built file, which is in dist/. */
const HERE = import.meta.url;

async function run({ command, files, values }: Invocation): Promise<void> {
  if (values.help) return print([HELP]);
  if (values.version) {
    const { version } = JSON.parse(readFileSync(new URL("../package.json", HERE), "utf8"));
    return print([`${version}\n`]);
  }
  if (command === "serve") return serveSite(new URL("site/", HERE), values.port);
  if (command === "figure") return writeFigure(files, values);
  return printResults(command, files, values);
}

try {
  await run(readArguments(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof Failure || error instanceof InputError)) throw error;
  const isUsage = error instanceof UsageError;
  tell(isUsage ? `${error.message}\nSee "inverse-lyndon --help".` : error.message);
  process.exitCode = isUsage ? 2 : 1;
}

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} message @returns {never} */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command in the project's root, and ends the script if it fails.
 * @param {string} command @param {string[]} args @param {NodeJS.ProcessEnv} [env]
 */
export function run(command, args, env = {}) {
  const { status, error } = spawnSync(command, args, {
    ...inProject(env),
    // Under `npm pack --json`, standard output is npm's.
    stdio: ["inherit", process.env.npm_lifecycle_event === "prepare" ? 2 : 1, 2],
  });
  if (status !== 0)
    fail(`Failed: ${command} ${args.join(" ")}${error ? `\n${error.message}` : ""}`);
}

/**
 * Runs commands side by side, and ends the script afterwards if any failed. The first shows its
 * output as it comes. Each other shows its own when it is done, so that lines do not mix.
 * @param {string[][]} commands each a program and its arguments @param {number} [atOnce]
 */
export async function runTogether(commands, atOnce = availableParallelism()) {
  const waiting = [...commands];
  /** @type {string[]} */
  const failures = [];
  async function work() {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const stdio = next === commands[0] ? "inherit" : "pipe";
      const child = spawn(next[0], next.slice(1), { ...inProject(), stdio });
      let output = "";
      for (const stream of [child.stdout, child.stderr])
        stream?.on("data", (text) => (output += text));
      const [status] = await once(child, "close").catch((error) => [error.message]);
      process.stdout.write(output);
      if (status !== 0) failures.push(`Failed: ${next.join(" ")} (${status})`);
    }
  }
  await Promise.all(Array.from({ length: atOnce }, work));
  if (failures.length === 0) return;
  // Exiting at once would cut off what is still on its way down a pipe.
  await new Promise((resolve) => process.stdout.write("", resolve));
  fail(failures.join("\n"));
}

/** @param {NodeJS.ProcessEnv} [env] */
function inProject(env = {}) {
  const path = [join(root, "node_modules/.bin"), process.env.PATH].join(delimiter);
  return { cwd: root, env: { ...process.env, PATH: path, ...env } };
}

/** Every file of that name on PATH. @param {string} name @param {string[]} [moreFolders] */
export function whichAll(name, moreFolders = []) {
  return [...(process.env.PATH ?? "").split(delimiter), ...moreFolders]
    .map((folder) => join(folder, name))
    .filter((path) => existsSync(path));
}

/** @param {string} name @param {string[]} [moreFolders] @returns {string | undefined} */
export function which(name, moreFolders) {
  return whichAll(name, moreFolders)[0];
}

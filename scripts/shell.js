import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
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
  const path = [join(root, "node_modules/.bin"), process.env.PATH].join(delimiter);
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    // Under `npm pack --json`, standard output is npm's.
    stdio: ["inherit", process.env.npm_lifecycle_event === "prepare" ? 2 : 1, 2],
    env: { ...process.env, PATH: path, ...env },
    // npm and Emscripten are batch files there.
    shell: process.platform === "win32",
  });
  if (status !== 0)
    fail(`Failed: ${command} ${args.join(" ")}${error ? `\n${error.message}` : ""}`);
}

/** @param {string} name @param {string[]} [moreFolders] @returns {string | undefined} */
export function which(name, moreFolders = []) {
  const endings = process.platform === "win32" ? [".exe", ".bat", ".cmd"] : [""];
  return [...(process.env.PATH ?? "").split(delimiter), ...moreFolders]
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find((path) => existsSync(path));
}

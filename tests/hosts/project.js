// Tests build their tiny projects in folders of their own, outside the repository.
import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { root } from "../../scripts/shell.js";
import { dist, serve } from "../browser/harness.js";

const cleanups = [];
afterAll(() => {
  for (const cleanup of cleanups.splice(0)) cleanup();
});

export function emptyFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "inverse-lyndon-")));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** `files` maps further paths in the copy to paths in the repository. */
export function copyProject(project, files = {}) {
  const folder = emptyFolder();
  for (const [to, from] of Object.entries({ ".": project, ...files })) {
    cpSync(join(root, from), join(folder, to), { recursive: true });
  }
  return folder;
}

/** The built package as npm would install it, without the minutes that packing takes. */
export function addPackage(folder) {
  const home = join(folder, "node_modules/inverse-lyndon");
  cpSync(dist, join(home, "dist"), { recursive: true });
  cpSync(join(root, "package.json"), join(home, "package.json"));
  return folder;
}

/** The tarball of the build at hand, so packed without the script that would build again. */
export async function packBuild() {
  const home = join(addPackage(emptyFolder()), "node_modules/inverse-lyndon");
  const manifest = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  writeFileSync(join(home, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  cpSync(join(root, "LICENSE"), join(home, "LICENSE"));
  return join(home, JSON.parse(await runIn(home, "npm", "pack", "--json"))[0].filename);
}

/** Installs what a project's own lock file names. Hosts are large, and stay out of the root package. */
export async function installLocked(folder) {
  const flags = ["--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"];
  await runIn(folder, "npm", "ci", ...flags);
  return folder;
}

export async function serveFolder(folder) {
  const server = await serve(folder);
  cleanups.push(() => server.close());
  return server.url;
}

/** Resolves to the standard output. The command sees nothing of the npm script that runs the tests. */
export async function runIn(folder, command, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(lifecycle|package|config_local_prefix)|NODE_ENV|INIT_CWD)/.test(name),
    ),
  );
  try {
    return (await promisify(execFile)(command, args, { cwd: folder, env, maxBuffer: 2 ** 28 }))
      .stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

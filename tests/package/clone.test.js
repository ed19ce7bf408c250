// A clone as other machines and other habits leave it.
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/shell.js";
import { emptyFolder, runIn } from "../hosts/project.js";
import { freshRepository, freshSources } from "./fresh-sources.js";

test("one that was built in another place builds again", async () => {
  const sources = freshSources();
  symlinkSync(join(root, "node_modules"), join(sources, "node_modules"));
  const build = (folder, call) =>
    runIn(
      folder,
      "node",
      "--eval",
      `import("./scripts/build-core.js").then((core) => core.${call})`,
    );
  const native = 'buildNative("build/native", [])';
  const before = freshSources();
  await build(before, native);
  cpSync(join(before, "build/native"), join(sources, "build/native"), { recursive: true });
  for (const file of ["CMakeCache.txt", "compile_commands.json"])
    cpSync(join(root, "build/wasm", file), join(sources, "build/wasm", file));

  await build(sources, native);
  await build(sources, "buildWasm()");
  expect(existsSync(join(sources, "build/wasm/core.wasm"))).toBe(true);
});

test("one whose Git prefers CRLF gets the same bytes", async () => {
  const [origin, clone] = [await freshRepository(), emptyFolder()];
  await runIn(clone, "git", "clone", "--config", "core.autocrlf=true", origin, ".");
  const files = (await runIn(clone, "git", "ls-files", "-z")).split("\0").slice(0, -1);
  const differs = (file) => !readFileSync(join(clone, file)).equals(readFileSync(join(root, file)));
  expect(files).toContain(".ci/run");
  expect(files.filter(differs)).toEqual([]);
});

test("no lock file ties it to one registry", async () => {
  const origin = await freshRepository();
  const locks = (await runIn(origin, "git", "ls-files", "*package-lock.json")).trim().split("\n");
  expect(locks.length).toBeGreaterThan(1);
  for (const lock of locks)
    expect(readFileSync(join(origin, lock), "utf8").includes('"resolved":'), lock).toBe(false);
});

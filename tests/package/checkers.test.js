// What the package's manifest promises, by two independent checkers.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { root } from "../../scripts/shell.js";
import { addPackage, copyProject, installLocked, runIn } from "../hosts/project.js";

let folder;
let tarball;
const check = (tool, ...args) => runIn(folder, join(folder, "node_modules/.bin", tool), ...args);

beforeAll(async () => {
  folder = addPackage(await installLocked(copyProject("tests/package/projects/checkers")));
  // Packed from the build at hand, so without the script that would build again.
  const home = join(folder, "node_modules/inverse-lyndon");
  const manifest = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  writeFileSync(join(home, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  cpSync(join(root, "LICENSE"), join(home, "LICENSE"));
  tarball = join(home, JSON.parse(await runIn(home, "npm", "pack", "--json"))[0].filename);
});

test("publint finds nothing to warn of", async () => {
  expect(await check("publint", "run", tarball, "--strict", "--level", "warning")).toContain(
    "All good",
  );
});

test("arethetypeswrong finds the types of every module", async () => {
  const files = ["dist/custom-elements.json", "dist/THIRD-PARTY-NOTICES.txt"];
  const options = ["--profile", "esm-only", "--exclude-entrypoints", ...files];
  // A problem fails the command. A package with no types at all would not.
  expect(await check("attw", tarball, ...options)).toContain("bundler: 🟢");
});

test.each([
  "dist/inverse-lyndon.js",
  "dist/site/embed.html",
  "dist/site/inverse-lyndon-offline.html",
  "dist/custom-elements.json",
  "dist/THIRD-PARTY-NOTICES.txt",
])("a build step resolves %s by name", (file) => {
  const { resolve } = createRequire(join(folder, "package.json"));
  expect(resolve(`inverse-lyndon/${file}`)).toBe(join(folder, "node_modules/inverse-lyndon", file));
});

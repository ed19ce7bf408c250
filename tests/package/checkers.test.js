import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { addPackage, copyProject, installLocked, packBuild, runIn } from "../hosts/project.js";

let folder;
let tarball;
const check = (tool, ...args) => runIn(folder, join(folder, "node_modules/.bin", tool), ...args);

beforeAll(async () => {
  folder = addPackage(await installLocked(copyProject("tests/package/projects/checkers")));
  tarball = await packBuild();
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

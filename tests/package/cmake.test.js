import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/shell.js";
import { copyProject, emptyFolder, runIn } from "../hosts/project.js";
import { inverseLyndonArray } from "../unit/oracle.js";

async function expectConsumerToWork(option) {
  const folder = copyProject("tests/package/projects/cmake");
  await runIn(folder, "cmake", "-S", ".", "-B", "build", option);
  await runIn(folder, "cmake", "--build", "build");
  const output = await runIn(folder, join(folder, "build/consumer"));
  expect(output.trim().split(" ").map(Number)).toEqual(inverseLyndonArray("aababbaa"));
}

test("the core installs, and find_package finds it wherever it is moved", async () => {
  const folder = emptyFolder();
  await runIn(folder, "cmake", "-S", root, "-B", "build");
  await runIn(folder, "cmake", "--install", "build", "--prefix", join(folder, "first"));
  renameSync(join(folder, "first"), join(folder, "moved"));
  await expectConsumerToWork(`-DCMAKE_PREFIX_PATH=${join(folder, "moved")}`);
});

test("add_subdirectory gives the same target", async () => {
  await expectConsumerToWork(`-DCORE_SOURCE=${root}`);
});

test("the core and the package have one version", () => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  expect(readFileSync(join(root, "CMakeLists.txt"), "utf8")).toContain(`VERSION ${version} `);
});

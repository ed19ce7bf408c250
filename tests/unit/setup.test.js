// Set-up on a pretended machine, whose commands only say how they were called.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/shell.js";

function runOn({ node = "24.0.0", uid = 1000, commands, env }, call, ...args) {
  const bin = mkdtempSync(join(tmpdir(), "setup-"));
  for (const [name, status] of Object.entries(commands)) {
    writeFileSync(join(bin, name), `#!/bin/sh\necho ${name} "$@"\nexit ${status}\n`, {
      mode: 0o755,
    });
  }
  const program = `
    Object.defineProperty(process.versions, "node", { value: "${node}" });
    process.getuid = () => ${uid};
    (await import("./scripts/setup.js")).${call}(...${JSON.stringify(args)});`;
  const result = spawnSync(process.execPath, ["--input-type=module", "--eval", program], {
    cwd: root,
    encoding: "utf8",
    env: { PATH: bin, ...env },
  });
  rmSync(bin, { recursive: true });
  return result;
}

test.each(["20.0.0", "20.18.3", "21.7.3", "22.11.0"])(
  "Node %s borrows a newer one, once",
  (node) => {
    const first = runOn({ node, commands: { npx: 0 } }, "checkNode");
    expect(first).toMatchObject({ status: 0, stdout: "npx --yes --package node@22 -- node\n" });
    const again = runOn({ node, commands: { npx: 0 }, env: { BORROWED_NODE: "1" } }, "checkNode");
    expect(again).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(node) });
  },
);

test.each(["20.19.0", "22.12.0", "24.0.0"])("Node %s will do", (node) => {
  expect(runOn({ node, commands: {} }, "checkNode")).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  [0, /^apt-get install -y --no-install-recommends emscripten cmake$/m],
  [1000, /^sudo -n apt-get install -y --no-install-recommends emscripten cmake$/m],
])("user %i, who needs no password, gets what is missing from apt", (uid, command) => {
  const commands = { "apt-get": 0, sudo: 0, make: 0, npm: 1 };
  const { stdout, stderr } = runOn({ uid, commands }, "setUp");
  expect(stderr).toContain("Missing: Emscripten, CMake.");
  expect(stdout).toMatch(command);
});

test.each([
  ["apt-get", /sudo apt-get install -y emscripten cmake/],
  ["pacman", /sudo pacman -S emscripten cmake/],
  ["brew", /brew install emscripten cmake/],
  ["dnf", /sudo dnf install cmake\s+git clone .*emsdk/],
])("with %s and a password, the command is printed", (manager, command) => {
  const { status, stdout, stderr } = runOn(
    { commands: { [manager]: 0, sudo: 1, make: 0 } },
    "setUp",
  );
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(command);
});

test.each([
  ["apt installs it", { "apt-get": 0 }, false],
  ["apt lacks it", { "apt-get": 100 }, true],
  ["there is no apt", { pacman: 0 }, true],
])("set-up goes on past an optional tool when %s", (_case, managers, isWithout) => {
  const commands = { emcmake: 0, cmake: 0, make: 0, ...managers };
  // As `prepare`, set-up leaves the npm packages alone.
  const env = { npm_lifecycle_event: "prepare" };
  const { status, stderr } = runOn({ uid: 0, commands, env }, "setUp", ["headlessShell"]);
  expect([status, stderr.includes("Going on without")]).toEqual([0, isWithout]);
});

// `npm test` and `npm run lint` are only as strict as the helper that runs their parts.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../../scripts/shell.js";

function runTogether(...commands) {
  const program = `(await import("./scripts/shell.js")).runTogether(${JSON.stringify(commands)}, 2)`;
  const args = ["--input-type=module", "--eval", program];
  return spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
}

test.each([
  [[0, 0, 0], 0],
  [[3, 0, 0], 1],
  [[0, 0, 3], 1],
])("commands that end in %j all run and print, and the script ends in %i", (codes, expected) => {
  const { status, stdout } = runTogether(
    ...codes.map((code, k) => ["sh", "-c", `echo ${k}; exit ${code}`]),
  );
  expect([status, stdout.trim().split("\n").sort()]).toEqual([expected, ["0", "1", "2"]]);
});

test("a program that is missing fails by name", () => {
  const { status, stderr } = runTogether(["true"], ["no-such-program"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("Failed: no-such-program")]);
});

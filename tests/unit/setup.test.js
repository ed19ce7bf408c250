import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../../scripts/shell.js";

function checkAs(version) {
  const program = `
    Object.defineProperty(process.versions, "node", { value: "${version}" });
    (await import("./scripts/setup.js")).checkNode();`;
  return spawnSync(process.execPath, ["--input-type=module", "--eval", program], {
    cwd: root,
    encoding: "utf8",
  });
}

test.each(["18.20.4", "20.18.3", "21.7.3", "22.11.0"])(
  "set-up explains that Node %s is too old",
  (version) => {
    const { status, stderr } = checkAs(version);
    expect(status).toBe(1);
    expect(stderr).toContain(`needs Node 20.19+ or 22.12+, and this is Node ${version}.`);
  },
);

test.each(["20.19.0", "22.12.0", "24.0.0"])("set-up accepts Node %s", (version) => {
  expect(checkAs(version)).toMatchObject({ status: 0, stderr: "" });
});

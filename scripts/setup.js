// Makes a fresh clone ready. Uses nothing but Node, since it runs before any package is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root, run, which } from "./shell.js";
import { TOOLS } from "./tools.js";

/** @type {Record<import("./tools.js").Manager, string>} */
const INSTALL = {
  apt: "sudo apt-get update && sudo apt-get install -y",
  dnf: "sudo dnf install",
  pacman: "sudo pacman -S",
  brew: "brew install",
};

const ON_WINDOWS = `On Windows this project builds under WSL: run "wsl --install", then clone it and run this command there.
The built site, script and package need no WSL.`;

const APT_INSTALL = ["install", "-y", "--no-install-recommends"];
const APT_ENV = { DEBIAN_FRONTEND: "noninteractive" };

/** @param {(keyof typeof TOOLS)[]} [extras] what the caller needs beyond the build's own tools */
export function setUp(extras = []) {
  if (process.platform === "win32") fail(ON_WINDOWS);
  checkNode();
  /** @type {import("./tools.js").Tool[]} */
  const needed = [TOOLS.emscripten, TOOLS.cmake, TOOLS.make, ...extras.map((name) => TOOLS[name])];
  const missing = needed.filter((tool) => !tool.found());
  const required = missing.filter((tool) => !tool.isOptional);
  if (required.length > 0) installSystemPackages(required);
  for (const tool of missing.filter((tool) => tool.isOptional)) tryToInstall(tool);
  installNpmPackages();
}

/** Vite needs Node 20.19 or 22.12. On an older one, the script runs again under a Node from npm. */
export function checkNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  const problem = `Building needs Node 20.19+ or 22.12+, and this is Node ${process.versions.node}.`;
  if (process.env.BORROWED_NODE) fail(`${problem} Install a current one.`);
  console.error(`${problem} Borrowing Node 22 for this command.`);
  run("npx", ["--yes", "--package", "node@22", "--", "node", ...process.argv.slice(1)], {
    BORROWED_NODE: "1",
  });
  process.exit(0);
}

/** @param {import("./tools.js").Tool[]} missing */
function installSystemPackages(missing) {
  for (const { label, variable } of missing) {
    const chosen = variable && process.env[variable];
    if (chosen)
      fail(`${variable}=${chosen} does not start. Name a ${label} that does, or unset it.`);
  }
  console.error(`Missing: ${missing.map((tool) => tool.label).join(", ")}.`);
  const [command, ...apt] = aptCommand() ?? fail(instructions(missing));
  const packages = missing.flatMap((tool) => tool.apt?.split(" ") ?? []);
  console.error(`Installing with apt: ${packages.join(" ")}`);
  run(command, [...apt, "update"], APT_ENV);
  run(command, [...apt, ...APT_INSTALL, ...packages], APT_ENV);
  const broken = missing.filter((tool) => !tool.found());
  if (broken.length === 0) return;
  const labels = broken.map((tool) => tool.label).join(", ");
  fail([`Installed, but still not working: ${labels}.`, ...otherWays(broken)].join("\n"));
}

/** @param {import("./tools.js").Tool[]} missing @returns {string[]} */
function otherWays(missing) {
  return missing.flatMap(({ label, variable }) =>
    variable
      ? `No ${label} on PATH starts; Ubuntu's may be the stub of a snap. To name one, set ${variable}=/path/to/it.`
      : [],
  );
}

/** Not every system has the package, and all works without it. @param {import("./tools.js").Tool} tool */
function tryToInstall(tool) {
  const [command, ...apt] = aptCommand() ?? [];
  if (command && tool.apt) {
    console.error(`Installing with apt, if it has it: ${tool.apt}`);
    const env = { ...process.env, ...APT_ENV };
    spawnSync(command, [...apt, "update"], { env });
    if (spawnSync(command, [...apt, ...APT_INSTALL, tool.apt], { env }).status === 0) return;
  }
  console.error(`Going on without ${tool.label}, which would make this quicker.`);
}

/** How to call apt without a password, if that can be done. @returns {string[] | undefined} */
function aptCommand() {
  if (!which("apt-get")) return undefined;
  if (process.getuid?.() === 0) return ["apt-get"];
  return spawnSync("sudo", ["-n", "true"]).status === 0 ? ["sudo", "-n", "apt-get"] : undefined;
}

/** @param {import("./tools.js").Tool[]} missing @returns {string} */
function instructions(missing) {
  const managers = /** @type {import("./tools.js").Manager[]} */ (Object.keys(INSTALL));
  const manager = managers.find((name) => which(name === "apt" ? "apt-get" : name));
  const packages = missing.flatMap((tool) => (manager && tool[manager]) || []);
  const byHand = missing
    .filter((tool) => !(manager && tool[manager]))
    .map((tool) =>
      tool === TOOLS.emscripten
        ? "git clone https://github.com/emscripten-core/emsdk && emsdk/emsdk install latest && emsdk/emsdk activate latest && . emsdk/emsdk_env.sh"
        : `# install ${tool.label} and put it on PATH`,
    );
  const commands =
    manager && packages.length > 0 ? [`${INSTALL[manager]} ${packages.join(" ")}`] : [];
  const steps = ["Run this, then try again:", ...commands, ...byHand].join("\n  ");
  return [steps, ...otherWays(missing)].join("\n");
}

function installNpmPackages() {
  const stamp = join(root, "node_modules/.installed-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  // `prepare` runs right after npm's own install.
  if (process.env.npm_lifecycle_event === "prepare" && existsSync(join(root, "node_modules/vite")))
    return;
  run("npm", ["ci", "--ignore-scripts", "--include=dev", "--no-dry-run"]);
  writeFileSync(stamp, lock);
}

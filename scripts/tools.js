// The system packages that the scripts need: how to tell that one is there, and its name elsewhere.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { which } from "./shell.js";

/**
 * @typedef {"apt" | "dnf" | "pacman" | "brew"} Manager
 * @typedef {{ label: string, found: () => unknown } & Partial<Record<Manager, string>>} Tool
 */

/** @returns {string | undefined} */
export function findEmcmake() {
  const { EMSDK } = process.env;
  return which("emcmake", EMSDK ? [join(EMSDK, "upstream/emscripten")] : []);
}

/** @returns {string | undefined} */
export function findChromium() {
  return (
    process.env.CHROMIUM ??
    ["chromium", "chromium-browser", "google-chrome", "Google Chrome"]
      .map((name) => which(name, ["/Applications/Google Chrome.app/Contents/MacOS"]))
      .find(Boolean)
  );
}

/** @param {string} header @returns {boolean} */
function hasHeader(header) {
  const prefixes = ["/usr", "/usr/local", "/opt/homebrew", process.env.CMAKE_PREFIX_PATH ?? "/usr"];
  return prefixes.some((prefix) => existsSync(join(prefix, "include", header)));
}

/** @satisfies {Record<string, Tool>} */
export const TOOLS = {
  emscripten: {
    label: "Emscripten",
    found: findEmcmake,
    apt: "emscripten",
    pacman: "emscripten",
    brew: "emscripten",
  },
  cmake: {
    label: "CMake",
    found: () => which("cmake"),
    apt: "cmake",
    dnf: "cmake",
    pacman: "cmake",
    brew: "cmake",
  },
  make: {
    label: "Make",
    found: () => which("make") ?? which("ninja"),
    apt: "make",
    dnf: "make",
    pacman: "make",
    brew: "make",
  },
  compiler: {
    label: "a C++ compiler",
    found: () => which("c++"),
    apt: "g++",
    dnf: "gcc-c++ libasan libubsan",
    pacman: "gcc",
    brew: "gcc",
  },
  googletest: {
    label: "GoogleTest",
    found: () => hasHeader("gtest/gtest.h"),
    apt: "libgtest-dev",
    dnf: "gtest-devel",
    pacman: "gtest",
    brew: "googletest",
  },
  chromium: {
    label: "Chromium",
    found: findChromium,
    apt: "chromium",
    dnf: "chromium",
    pacman: "chromium",
    brew: "google-chrome",
  },
  clangFormat: {
    label: "clang-format",
    found: () => which("clang-format"),
    apt: "clang-format",
    dnf: "clang-tools-extra",
    pacman: "clang",
    brew: "clang-format",
  },
  clangTidy: {
    label: "clang-tidy",
    found: () => which("clang-tidy"),
    apt: "clang-tidy",
    dnf: "clang-tools-extra",
    pacman: "clang",
    brew: "llvm",
  },
};

import { cpSync } from "node:fs";
import { relative } from "node:path";
import { root } from "../../scripts/shell.js";
import { emptyFolder } from "../hosts/project.js";

/** A copy of the project with no more in it than a fresh clone has. */
export function freshSources() {
  const folder = emptyFolder();
  const isSource = (path) => !/^(\.git|node_modules|build|dist)$/.test(relative(root, path));
  cpSync(root, folder, { recursive: true, filter: isSource });
  return folder;
}

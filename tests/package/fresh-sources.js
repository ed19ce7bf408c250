import { cpSync } from "node:fs";
import { relative } from "node:path";
import { root } from "../../scripts/shell.js";
import { emptyFolder, runIn } from "../hosts/project.js";

/** A copy of the project with no more in it than a fresh clone has. */
export function freshSources() {
  const folder = emptyFolder();
  const isSource = (path) =>
    !/^(\.git|node_modules|build|dist|release)$/.test(relative(root, path));
  cpSync(root, folder, { recursive: true, filter: isSource });
  return folder;
}

/** The same, as a repository with one commit. */
export async function freshRepository() {
  const sources = freshSources();
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
  await runIn(sources, "git", "init");
  await runIn(sources, "git", "add", ".");
  await runIn(sources, "git", ...author, "commit", "--no-gpg-sign", "--no-verify", "-m", "Sources");
  return sources;
}

// `node scripts/check-structure.js` holds web/ and scripts/ to the rules in structure.js.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root } from "./shell.js";
import { structureFaults } from "./structure.js";

const paths = ["web", "scripts"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(ts|js|css)$/.test(file))
    .map((file) => `${folder}/${file}`),
);
const faults = structureFaults(
  new Map(paths.sort().map((path) => [path, readFileSync(join(root, path), "utf8")])),
);
if (faults.length > 0) fail(faults.join("\n"));

// npm test: the C++ tests beside the others, since neither keeps every core busy.
import { setUp } from "./setup.js";
import { runTogether } from "./shell.js";

setUp(["compiler", "googletest", "chromium", "headlessShell"]);
await runTogether(
  [
    ["node", "scripts/test-web.js"],
    ["node", "scripts/test-cpp.js"],
  ],
  2,
);

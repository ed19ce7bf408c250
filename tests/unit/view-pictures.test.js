// A change to a picture shows in review as a change to a file in pictures/. Open it, and if it is
// meant, keep it with `npx vitest run tests/unit/view-pictures.test.js --update`.
import { expect, test } from "vitest";
import { figure } from "../../web/figure/index.js";

test.each([
  ["structure-border", { word: "bababab", select: 2 }],
  ["structure-standard-dark", { word: "abaab", mode: "standard", theme: "dark" }],
  ["steps-reuse", { word: "bababab", view: "steps", step: 31 }],
  ["factors-peeling", { word: "aababbaa", view: "factors", step: 22 }],
  ["compare", { word: "dabda", view: "compare", select: 2 }],
  ["runs", { word: "aababaababb", view: "runs", select: 5 }],
])("%s looks as it did", async (name, options) => {
  await expect(await figure(options, "svg")).toMatchFileSnapshot(`pictures/${name}.svg`);
});

import { readSequences } from "inverse-lyndon";
import "inverse-lyndon/element";
import type { InverseLyndonElement } from "inverse-lyndon/element";

const element: InverseLyndonElement = document.createElement("inverse-lyndon");
element.word = (await readSequences(new File(["ACGT"], "a.txt"))).records[0]?.word ?? "";
element.view = "steps";
element.select = null;
await element.ready;
element.step = element.stepCount;
element.addEventListener("change", ({ detail }) => detail.word?.toUpperCase());
element.addEventListener("keydown", ({ key }) => key.toUpperCase());
document.body.append(element);

// @ts-expect-error: no such view
element.view = "table";
// @ts-expect-error: read-only
element.stepCount = 3;

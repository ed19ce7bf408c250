// npm run bench -- frames: what a keystroke, a step and a jump of the scrubber cost on the site.
import { drawn, launch, serve } from "../browser/harness.js";
import { atMost, median, printTable } from "./report.js";

const ROUNDS = 5;
const SAMPLES = 20;
const [SHORT, LONG] = [100, 10_000];
const ACTIONS = [
  ["Keystroke", "structure"],
  ["Keystroke", "steps"],
  ["Step", "steps"],
  ["Scrubber jump", "steps"],
  ["Scrubber jump", "factors"],
  ["Keystroke", "steps", "work"],
  ["Step", "steps", "work"],
  ["Scrubber jump", "steps", "work"],
];

/** In the page. An action starts a frame, and its time ends once that frame is painted. */
async function sample({ action, samples }) {
  const element = document.querySelector("inverse-lyndon");
  const find = (selector) => element.shadowRoot.querySelector(selector);
  const [field, picture, scrubber] = [".word", ".picture", "[type=range]"].map(find);
  const act = {
    // Takes the last symbol away and types it again, so that the word stays within the limit.
    Keystroke: (k) =>
      k % 2 ? document.execCommand("insertText", false, "a") : document.execCommand("delete"),
    Step: () =>
      picture.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true })),
    "Scrubber jump": (k) => {
      scrubber.value = Math.floor(((k * 0.618) % 1) * element.stepCount);
      scrubber.dispatchEvent(new Event("input"));
    },
  }[action];
  element.step = Math.floor(element.stepCount * 0.6);
  (action === "Keystroke" ? field : picture).focus();
  field.selectionStart = field.value.length;

  const times = [];
  for (let k = 0; k < samples; k++) {
    const before = element.word + element.getAttribute("step");
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    act(k);
    await element.ready;
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    times.push(performance.now() - start);
    if (element.word + element.getAttribute("step") === before) throw new Error("Nothing changed.");
  }
  return times;
}

async function open(view, layer, family, length) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const layers = layer ? `&layers=usual+${layer}` : "";
  await page.goto(`${server.url}/site/index.html#view=${view}${layers}&word=`);
  await page.locator(".examples .opener").click();
  await page.getByLabel("Generate a word").selectOption(family);
  await page.locator(".generator").getByLabel("Length").fill(String(length));
  await page.getByRole("button", { name: "Generate" }).click();
  await drawn(page);
  if (layer) await page.locator(`[data-layer="${layer}"]`).first().waitFor({ state: "attached" });
  return page;
}

const [browser, server] = await Promise.all([launch(), serve()]);
const rows = [];
for (const family of ["Random", "aⁿ"]) {
  for (const [action, view, layer] of ACTIONS) {
    const pages = [await open(view, layer, family, SHORT), await open(view, layer, family, LONG)];
    const times = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      for (const [k, page] of pages.entries())
        times[k].push(...(await page.evaluate(sample, { action, samples: SAMPLES })));
    }
    const [short, long] = times.map(median);
    rows.push([
      `${action}, ${view}${layer ? ` with ${layer}` : ""}`,
      family,
      short,
      long,
      long / short,
    ]);
    await Promise.all(pages.map((page) => page.close()));
  }
}
printTable(
  `From an action to its painted frame: medians of ${ROUNDS * SAMPLES}, Chromium ${browser.version()}.`,
  ["Action, view", "Word", "ms at 100", "ms at 10,000", "Ratio"],
  rows,
);
printTable(
  "Targets, for the worst row.",
  ["Measure", "Value", "Target", "Verdict"],
  [
    atMost("ms at 100 symbols", Math.max(...rows.map((row) => row[2])), 16),
    atMost("10,000 symbols against 100", Math.max(...rows.map((row) => row[4])), 3),
  ],
);
await browser.close();
server.close();

import { expect, test } from "vitest";
import { useBrowser } from "./fixture.js";

const browser = useBrowser();

/** How many pixels of the box differ clearly from its corner, by row. */
async function inkByRow(page, locator) {
  const png = (await locator.screenshot()).toString("base64");
  return page.evaluate(async (data) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${data}` });
    await image.decode();
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    const green = canvas.getImageData(0, 0, width, height).data.filter((_, k) => k % 4 === 1);
    const isInk = (level) => Math.abs(level - green[0]) > 80;
    return Array.from(
      { length: height },
      (_, y) => green.slice(y * width, (y + 1) * width).filter(isInk).length / width,
    );
  }, png);
}

/** The texts of those that show an edge on that side, against the page's own colour. */
const withEdge = (locator, side) =>
  locator.evaluateAll((all, edge) => {
    const paper = getComputedStyle(document.body).backgroundColor;
    const hasEdge = (style) =>
      style[`border${edge}Style`] === "solid" && style[`border${edge}Color`] !== paper;
    return all.filter((own) => hasEdge(getComputedStyle(own))).map((own) => own.textContent.trim());
  }, side);

test.each(["light", "dark"])(
  "under %s forced colours the slider shows, and one tab and one line look current",
  { tags: ["slow"] },
  async (colorScheme) => {
    const page = await browser.site("word=aaaa&view=steps&step=5&predict", {
      forcedColors: "active",
      colorScheme,
    });
    const rows = await inkByRow(page, page.getByRole("slider"));
    const [track, thumb] = [0.9, 0].map((least) => rows.filter((share) => share > least).length);
    expect(track).toBeGreaterThanOrEqual(2);
    expect(thumb).toBeGreaterThanOrEqual(14);
    expect(await withEdge(page.getByRole("tab"), "Bottom")).toEqual(["Steps"]);
    expect(await withEdge(page.locator(".code li"), "Left")).toEqual([
      expect.stringContaining("Smart-Lce(ℓ, r, 0)"),
    ]);
    const [pressed, other] = await Promise.all(
      ["Predict", "Work"].map((name) =>
        page.getByRole("button", { name }).evaluate((own) => getComputedStyle(own).backgroundColor),
      ),
    );
    expect(pressed).not.toBe(other);
  },
);

// Checks of a drawn element against the oracle, for any host page.
import { expect } from "vitest";
import { analyze, icfl } from "../../unit/oracle.js";

export const WORD = "aababbaa";
export const STRICT_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

export function tag(attributes = "", children = "") {
  return `<inverse-lyndon word="${WORD}" ${attributes}>${children}</inverse-lyndon>`;
}

/** Runs in the page. */
export async function readPicture(element) {
  await customElements.whenDefined("inverse-lyndon");
  await element.ready;
  const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
  const arcs = (edge) =>
    all(`[data-edge="${edge}"]`)
      .map(({ dataset }) => [Number(dataset.from), Number(dataset.to)])
      .sort((a, b) => a[0] - b[0]);
  const strokeOf = (edge) => getComputedStyle(all(`[data-edge="${edge}"] path`)[0]).stroke;
  return {
    next: arcs("next"),
    prev: arcs("prev"),
    factors: all("[data-factor]").map(({ dataset }) => dataset.factor),
    // Without the widget's style sheet, its colours are undefined and no arc has a stroke.
    isStyled: strokeOf("next") !== "none" && strokeOf("next") !== strokeOf("prev"),
  };
}

/** What `readPicture` must find in the structure view of a word that fits. */
export function pictureOf(word = WORD) {
  const { next, prev } = analyze(word);
  const arcs = (targets) =>
    [...targets].flatMap((to, from) =>
      to >= 0 && to < targets.length ? [[from + 1, to + 1]] : [],
    );
  return { next: arcs(next), prev: arcs(prev), factors: icfl(word), isStyled: true };
}

export async function expectPicture(element, word = WORD) {
  await expect
    .poll(() => element.evaluate(readPicture), { timeout: 20_000 })
    .toEqual(pictureOf(word));
}

export async function expectProperty(element, name, value) {
  await expect
    .poll(() => element.evaluate((own, key) => own[key], name), { timeout: 20_000 })
    .toBe(value);
}

/** By the brightness of the text, which is what a reader would lose. */
export async function expectTheme(element, theme) {
  const shown = async (own) => {
    await own.ready;
    const [red] = getComputedStyle(own.shadowRoot.querySelector("[part=picture]")).color.match(
      /\d+/,
    );
    return red > 128 ? "dark" : "light";
  };
  await expect.poll(() => element.evaluate(shown), { timeout: 20_000 }).toBe(theme);
}

/** `open` takes an address in `page`, and gives the element there. */
export async function expectStrictHostToSetTheme(server, page, open) {
  server.pages.set("/host.html", {
    body: `<!doctype html>${tag()}<script src="inverse-lyndon.js"></script>`,
    headers: { "content-security-policy": STRICT_POLICY },
  });
  const element = await open(`${server.url}/host.html`);
  await expectPicture(element);
  await page.evaluate(() => document.body.setAttribute("data-theme", "dark"));
  await expectTheme(element, "dark");
}

/** Moves the real pointer to each cell in turn, near its left and right edges. */
export async function expectPointerToHit(page, element, positions) {
  for (const share of [0.15, 0.85]) {
    for (const position of positions) {
      const box = await element.locator(`[data-position="${position}"]`).boundingBox();
      await page.mouse.move(box.x + share * box.width, box.y + box.height / 2);
      await expectProperty(element, "select", position);
    }
  }
}

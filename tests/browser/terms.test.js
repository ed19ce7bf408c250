import { expect, test } from "vitest";
import { GLOSSARY } from "../../web/ui/glossary.js";
import { axeViolations, property, useBrowser } from "./fixture.js";

const browser = useBrowser();
const slow = { tags: ["slow"] };
const word = "dabadabdabdadac";
const label = (page, text) => page.locator(".picture text").filter({ hasText: text }).last();
const tip = (page) => page.getByRole("tooltip");
const expectTip = (page, text) => expect.poll(() => tip(page).allInnerTexts()).toEqual(text);
const saying = (pattern) => [expect.stringMatching(pattern)];

test("a term explains itself on hover, lights its marks, and links to its lesson", async () => {
  const page = await browser.site({ word, select: 6 });
  await label(page, /^NGS$/).hover();
  await expectTip(page, saying(/^NGS Next greater suffix/));
  expect(await page.locator('[data-edge="next"]:not([data-lit])').count()).toBe(0);
  expect(await page.locator('[data-edge="prev"][data-lit]').count()).toBe(0);
  // Two terms share this label.
  const both = label(page, "border = lce(6, 9) = 5");
  await both.hover({ position: { x: 10, y: 6 } });
  await expectTip(page, saying(/^border A proper prefix/));
  await both.hover();
  await expectTip(page, saying(/^lce Longest common extension/));
  await page.getByRole("link", { name: "See the lesson" }).click();
  await page.waitForURL(/page=lessons&lesson=nearest&screen=extension/);
});

test("in an author's page a tap explains, and selects nothing", slow, async () => {
  const page = await browser.host(`<inverse-lyndon word="${word}" select="6"></inverse-lyndon>`, {
    viewport: { width: 390, height: 800 },
    hasTouch: true,
  });
  for (const term of ["ICFL", "border", "λ⁻¹", "PGS", "NGS"]) {
    await label(page, new RegExp(`^${term}$`)).tap();
    await expectTip(page, [`${term} ${GLOSSARY[term][0]}`]);
    const { x, width } = await tip(page).boundingBox();
    expect(x).toBeGreaterThanOrEqual(0);
    expect(x + width).toBeLessThanOrEqual(390);
    await tip(page).tap();
    await expectTip(page, []);
  }
  expect(await property(page, "select")).toBe(6);
});

test("one tab stop leads through the terms, and leaves the step alone", slow, async () => {
  const page = await browser.site({ word, view: "steps", step: 89 });
  await page.locator(".picture").press("Shift+Tab");
  const terms = [];
  for (let term; ; await page.keyboard.press("ArrowRight")) {
    term = await tip(page).locator("b").innerText();
    if (terms.includes(term)) break;
    terms.push(term);
  }
  expect(terms).toEqual(expect.arrayContaining(["NGS", "PGS", "λ⁻¹", "lce", "nlce", "rhs"]));
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expectTip(page, []);
  expect(await property(page, "step")).toBe(89);
});

test("every term links to a screen of the course", slow, async () => {
  const page = await browser.site({ word });
  const links = await page.locator("inverse-lyndon").evaluate(
    (element, terms) =>
      terms.map((detail) => {
        element.dispatchEvent(new CustomEvent("term", { detail, bubbles: true }));
        return element.querySelector('[slot="term"]').href;
      }),
    Object.keys(GLOSSARY),
  );
  for (const link of new Set(links)) {
    await page.goto(link);
    const screen = new URLSearchParams(link.split("#")[1]).get("screen");
    await page.locator(`[data-screen="${screen}"]`).waitFor();
  }
});

test("an author lights a term or a layer, and fills the explanation's slot", slow, async () => {
  const page =
    await browser.host(`<inverse-lyndon word="${word}" view="steps" step="89"></inverse-lyndon>
    <script>
      addEventListener("term", ({ target, detail }) => {
        target.innerHTML = '<a slot="term" href="#">More on ' + detail + "</a>";
      });
    </script>`);
  const lit = (name, step) =>
    page.locator("inverse-lyndon").evaluate(
      async (element, [term, to]) => {
        element.highlight(term);
        element.step = to;
        await element.ready;
        const arcs = element.shadowRoot.querySelectorAll("[data-edge][data-lit]");
        return [...new Set([...arcs].map((arc) => arc.dataset.edge))];
      },
      [name, step],
    );
  expect(await lit("PGS", 90)).toEqual(["prev"]);
  expect(await lit("next-arcs", 120)).toEqual(["next"]);
  // The arcs leave while they are lit, and must not come back so.
  expect(await lit("next-arcs", 0)).toEqual([]);
  expect(await lit(undefined, 0)).toEqual([]);
  expect(await lit(undefined, 120)).toEqual([]);
  expect(await lit('no such "term"', 120)).toEqual([]);
  expect(await lit(undefined, 90)).toEqual([]);
  await label(page, /^rhs/).click();
  expect(await page.getByRole("link").innerText()).toBe("More on rhs");
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { axeViolations, useBrowser } from "../fixture.js";
import { dist } from "../harness.js";
import { expectPicture, expectProperty, expectTheme, STRICT_POLICY, WORD } from "./picture.js";

const browser = useBrowser();

async function open(address) {
  const page = await browser.newPage();
  await page.goto(address);
  return page;
}

test("embed.html opens by double-click, and follows its fragment", async () => {
  const page = await open(`${pathToFileURL(join(dist, "site/embed.html"))}#word=${WORD}&select=3`);
  const element = page.locator("inverse-lyndon");
  await expectPicture(element);
  await expectProperty(element, "select", 3);

  await page.evaluate(() => location.assign("#word=a%26b%23&theme=dark"));
  await expectPicture(element, "a&b#");
  await expectProperty(element, "select", null);
  await expectTheme(element, "dark");
});

test("it works under a sub-path and a strict policy", async () => {
  browser.server.pages.set("/site/strict.html", {
    body: readFileSync(join(dist, "site/embed.html")),
    headers: { "content-security-policy": STRICT_POLICY },
  });
  const page = await open(`${browser.server.url}/site/strict.html#word=${WORD}`);
  await expectPicture(page.locator("inverse-lyndon"));
  expect(await page.evaluate(() => getComputedStyle(document.body).margin)).toBe("0px");
  expect(await axeViolations(page)).toEqual([]);
});

test("it names what is wrong with a link, and shows the rest", async () => {
  const page = await open(`${browser.server.url}/site/embed.html#word=ab%&ba&view=step`);
  await expectPicture(page.locator("inverse-lyndon"), "ab%");
  expect(await page.getByRole("alert").allInnerTexts()).toEqual([
    expect.stringContaining("broken % escape"),
    expect.stringMatching(/field .ba./),
    expect.stringMatching(/view.*step/),
  ]);
});

test("a sandboxed frame that takes the heights it is told shows all and no more", async () => {
  const page = await browser.host(
    `<script>
      addEventListener("message", ({ data }) => {
        if (data.type === "inverse-lyndon:height") document.querySelector("iframe").height = data.height;
      });
    </script>
    <iframe sandbox="allow-scripts" src="/site/embed.html#word=${WORD}" width="900" height="50"></iframe>`,
    { script: "" },
  );
  const frame = page.frameLocator("iframe");
  /** The frame's height, once it ends where the lowest thing in it does. */
  const fitted = async () => {
    const gap = () =>
      frame.locator("inverse-lyndon").evaluate((element) => {
        const boxes = [element, ...element.shadowRoot.querySelectorAll(":popover-open")];
        const bottom = Math.max(...boxes.map((box) => box.getBoundingClientRect().bottom));
        return Math.abs(innerHeight - bottom - scrollY);
      });
    await expect.poll(gap, { timeout: 20_000 }).toBeLessThan(1.5);
    return Number(await page.locator("iframe").getAttribute("height"));
  };
  const go = async (fields, name, value) => {
    await page.locator("iframe").evaluate((own, hash) => {
      own.src = `/site/embed.html#${hash}`;
    }, fields);
    await expectProperty(frame.locator("inverse-lyndon"), name, value);
    return fitted();
  };
  await expectPicture(frame.locator("inverse-lyndon"));
  const full = await fitted();
  expect(await go(`word=${WORD}&controls=none`, "controls", "none")).toBeLessThan(full);

  // With no picture to show, a menu hangs below the element.
  await page.locator("iframe").evaluate((own) => {
    own.src = "/site/embed.html?again#word=ab&alphabet=a";
  });
  await frame.getByRole("alert").waitFor();
  const closed = await fitted();
  await frame.getByText("Examples").press("Enter");
  expect(await fitted()).toBeGreaterThan(closed);
  await page.keyboard.press("Escape");
  expect(await fitted()).toBe(closed);
});

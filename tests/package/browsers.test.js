// The oldest browsers that we state, against MDN's data on what the built files use.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { NEEDS, OLDEST } from "../../scripts/browsers.js";
import { root } from "../../scripts/shell.js";
import { useBrowser } from "../browser/fixture.js";
import { tag } from "../browser/hosting/picture.js";
import { copyProject, installLocked } from "../hosts/project.js";

/** Newer than the oldest browsers, and why that does no harm. */
const HARMLESS = {
  "used only where it is there": `ClipboardItem currentCSSZoom captureStackTrace changedTouches
    trustedTypes createPolicy createHTML emptyScript :-webkit-slider-thumb :-moz-range-thumb`,
  "a style's name, or Emscripten's own": "maxWidth maxHeight colorScheme InternalError",
  "only looks better": `scrollbar-width scrollbar-color scrollbar-gutter text-size-adjust rx
    print-color-adjust @page break-after forced-color-adjust`,
};

const read = (file) => readFileSync(join(root, file), "utf8");
const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => read(join(folder, file)))
    .join("\n");
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

describe("by MDN's data", () => {
  /** For each name that the files use, the features that it may mean. */
  let used;
  beforeAll(async () => {
    const folder = await installLocked(copyProject("tests/package/projects/checkers"));
    const data = createRequire(join(folder, "package.json"))("@mdn/browser-compat-data");
    used = [...scriptFeatures(data), ...styleFeatures(data)];
  });

  /** By name alone, so only names of two words: `take` or `first` may be anybody's. */
  function scriptFeatures({ api, javascript }) {
    const features = Object.entries({ ...api, ...javascript.builtins })
      .flatMap(([name, feature]) => [[name, feature], ...Object.entries(feature)])
      .filter(([, feature]) => feature.__compat);
    const meanings = new Map();
    for (const [key, feature] of features) {
      const name = key.replace(/_static$/, "");
      meanings.set(name, [...(meanings.get(name) ?? []), feature]);
    }
    const names = new Set(found(filesIn("dist", ".js"), /(?:\.|new )([A-Za-z][a-z]*[A-Z]\w*)/g));
    return [...meanings].filter(([name]) => names.has(name));
  }

  /** From the sources, since the element's styles are text within its script. */
  function styleFeatures({ css }) {
    const text = filesIn("web", ".css").replace(/\/\*.*?\*\//gs, "");
    const { types } = css;
    const functions = { ...types.color, ...types.gradient, ...types };
    const declarations = [...text.matchAll(/^\s*([a-z-]+): ([^;{]*);/gm)];
    return [
      ...declarations.flatMap(([, name, value]) => [
        [name, css.properties[name]],
        [`${name}: ${value}`, css.properties[name]?.[value]],
      ]),
      ...found(text, /:([a-z-]+)/g).map((name) => [`:${name}`, css.selectors[name]]),
      ...found(text, /@([a-z-]+)/g).map((name) => [`@${name}`, css["at-rules"][name]]),
      ...found(text, /(?<![:\w-])([a-z-]+)\(/g).map((name) => [`${name}()`, functions[name]]),
    ].flatMap(([name, feature]) => (feature?.__compat ? [[name, [feature]]] : []));
  }

  function has(browser, version, { __compat: { support } }) {
    return [support[browser] ?? []].flat().some((entry) => {
      const [added, removed] = [entry.version_added, entry.version_removed].map((text) =>
        Number.parseFloat(String(text).replace("≤", "")),
      );
      // The build adds a prefix that a style needs.
      return !entry.flags && added <= version && !(removed <= version);
    });
  }

  function lacking(browsers) {
    const isInAll = (feature) =>
      Object.entries(browsers).every(([browser, version]) => has(browser, version, feature));
    const harmless = Object.values(HARMLESS).join(" ").split(/\s+/);
    const names = used.filter(([, features]) => !features.some(isInAll)).map(([name]) => name);
    return [...new Set(names)].filter((name) => !harmless.includes(name.split(": ")[0]));
  }

  test("the oldest browsers have all that is used", () => {
    expect(lacking(OLDEST)).toEqual([]);
  });

  test.each(Object.entries(OLDEST))("the %s before %i does not", (browser, version) => {
    expect(lacking({ [browser]: version - 0.1 })).toEqual(
      expect.arrayContaining(["togglePopover", ":popover-open"]),
    );
  });
});

test.each(["README.md", "docs/limits.md"])("%s names them", (file) => {
  expect(read(file).replace(/\s+/g, " ")).toContain(NEEDS);
});

describe("an older browser is told so", () => {
  const browser = useBrowser();
  const PAGES = ["index.html", "inverse-lyndon-offline.html", "embed.html"];

  async function open(path, ageing) {
    const page = await browser.newPage();
    await page.addInitScript(ageing);
    await page.goto(browser.server.url + path);
    return page;
  }

  describe.each([
    "delete HTMLElement.prototype.togglePopover",
    "delete Array.prototype.toSorted",
    "delete globalThis.DecompressionStream",
    "CSS.supports = () => false",
  ])("after %s", (ageing) => {
    test.each(PAGES)("by %s", async (file) => {
      const page = await open(`/site/${file}`, ageing);
      expect(await page.getByText(NEEDS).isVisible()).toBe(true);
    });

    test.each([
      ["script", '<script src="/inverse-lyndon.js"></script>'],
      ["module", '<script type="module" src="/lib/element.js"></script>'],
    ])("by the widget's %s, which keeps the author's fallback", async (_kind, script) => {
      browser.server.pages.set("/old.html", { body: tag("", "<p>A still picture</p>") + script });
      const page = await open("/old.html", ageing);
      expect(await page.getByRole("alert").innerText()).toContain(NEEDS);
      expect(await page.getByText("A still picture").isVisible()).toBe(true);
    });
  });

  test.each(PAGES)("and a current one is not, by %s", async (file) => {
    const page = await open(`/site/${file}`, "");
    await page.locator("inverse-lyndon [data-position]").first().waitFor();
    expect(await page.getByText(NEEDS).isVisible()).toBe(false);
  });
});

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { findHeadlessShell } from "../../scripts/tools.js";
import { drawn, launch, serve } from "./harness.js";

export { drawn };

/**
 * A browser and a server for one test file. Every test also fails on a console error, an uncaught
 * exception, or a request to another host; `page.faults` lists them, and a test may empty it.
 */
export function useBrowser() {
  const pages = [];
  const fixture = {
    async newPage(options = {}) {
      const page = await fixture.browser.newPage({
        viewport: { width: 1280, height: 720 },
        ...options,
      });
      page.setDefaultTimeout(20_000);
      page.faults = [];
      page.on("pageerror", (error) => page.faults.push(error.message));
      page.on(
        "console",
        (message) => message.type() === "error" && page.faults.push(message.text()),
      );
      page.on("request", (request) => {
        if (!/^(file:|data:|blob:|http:\/\/127\.0\.0\.1:)/.test(request.url()))
          page.faults.push(request.url());
      });
      pages.push(page);
      return page;
    },

    /** The site, at a fragment given as text or as fields. */
    async site(fragment = "", options = {}) {
      const page = await fixture.newPage(options);
      await page.goto(
        `${fixture.server.url}/site/index.html#${typeof fragment === "string" ? fragment : new URLSearchParams(fragment)}`,
      );
      await drawn(page);
      return page;
    },

    /** A page of an author's own, with the widget's script after `body`. */
    async host(
      body,
      { headers, script = '<script src="/inverse-lyndon.js"></script>', ...options } = {},
    ) {
      const path = `/host-${fixture.server.pages.size}.html`;
      fixture.server.pages.set(path, {
        headers,
        body: `<!doctype html><html lang="en"><title>Host</title><body>${body}${script}`,
      });
      const page = await fixture.newPage(options);
      await page.goto(fixture.server.url + path);
      await drawn(page);
      return page;
    },
  };
  beforeAll(async () => {
    [fixture.browser, fixture.server] = await Promise.all([launch(findHeadlessShell()), serve()]);
  });
  afterEach(async () => {
    const faults = pages.flatMap((page) => page.faults);
    await Promise.all(pages.splice(0).map((page) => page.close()));
    expect(faults).toEqual([]);
  });
  afterAll(async () => {
    await fixture.browser.close();
    fixture.server.close();
  });
  return fixture;
}

const axeSource = readFileSync(
  createRequire(import.meta.url).resolve("axe-core/axe.min.js"),
  "utf8",
);

export async function axeViolations(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axeSource);
  // Every rule still runs, but axe does not describe each node that passes.
  const violations = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ["violations"] })).violations,
  );
  return violations.map(
    ({ id, nodes }) =>
      `${id}: ${nodes.map((node) => `${node.target} ${node.failureSummary}`).join("; ")}`,
  );
}

/** The `data-` hooks of the marks that match a selector. */
export function hooks(page, selector) {
  return page.locator(selector).evaluateAll((marks) => marks.map((mark) => ({ ...mark.dataset })));
}

export function property(page, name) {
  return page
    .locator("inverse-lyndon")
    .first()
    .evaluate(async (element, key) => {
      await element.ready;
      return element[key];
    }, name);
}

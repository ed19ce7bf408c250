// dist/custom-elements.json against the element that a browser defines.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/shell.js";
import { useBrowser } from "../browser/fixture.js";
import { tag } from "../browser/hosting/picture.js";

const browser = useBrowser();
const read = (file) => readFileSync(join(root, file), "utf8");
const { modules } = JSON.parse(read(JSON.parse(read("package.json")).customElements));
const [described] = modules[0].declarations;
const names = (entries) => entries.map(({ name }) => name).sort();

test("it names the element's attributes and members, all of them and no other", async () => {
  const page = await browser.host(tag());
  const { attributes, members } = await page.evaluate((name) => {
    const { observedAttributes, prototype } = customElements.get(name);
    const isPublic = (key) => !/^constructor$|Callback$/.test(key);
    return {
      attributes: observedAttributes,
      members: Object.getOwnPropertyNames(prototype).filter(isPublic),
    };
  }, described.tagName);
  expect(names(described.attributes)).toEqual(attributes.sort());
  expect(names(described.members)).toEqual(members.sort());
});

test("its defaults are the element's, and the element takes each value that it lists", async () => {
  const page = await browser.host("<inverse-lyndon></inverse-lyndon>");
  const valueAfter = (name, text) =>
    page.evaluate(
      ([key, value]) => {
        const element = document.createElement("inverse-lyndon");
        if (value !== undefined) element.setAttribute(key, value);
        return element[key];
      },
      [name, text],
    );
  for (const { name, type, default: usual } of described.attributes) {
    expect(await valueAfter(name), name).toBe(JSON.parse(usual));
    for (const choice of type.text.match(/"[^"]*"|\d+/g) ?? [])
      expect(await valueAfter(name, JSON.parse(choice)), name).toBe(JSON.parse(choice));
  }
  expect(described.attributes.find(({ name }) => name === "mode").type.text).toBe(
    '"inverse" | "standard"',
  );
});

test("the manual describes every entry, and its tables were found", () => {
  const { attributes, members, events, slots, cssParts, cssProperties } = described;
  const entries = [attributes, members, events, slots, cssParts, cssProperties].flat();
  expect(names(entries.filter(({ description }) => !description))).toEqual([]);
  expect(names(events)).toContain("change");
  expect(names(slots)).toContain("actions");
  expect(names(cssParts)).toContain("picture");
  expect(names(cssProperties)).toContain("--inverse-lyndon-font-size");
});

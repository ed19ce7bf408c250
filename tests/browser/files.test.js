import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { WORD } from "../unit/long-word.js";
import { axeViolations, property, useBrowser } from "./fixture.js";
import { dist } from "./harness.js";
import {
  dropPath,
  fasta,
  holdJobs,
  openFile,
  paste,
  pick,
  randomText,
  settled,
} from "./opening.js";

const fixture = useBrowser();
const folder = mkdtempSync(join(tmpdir(), "files-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

const PROTEIN = randomText(200, "ACDEFGHIKLMNPQRSTVWY");
const button = (page, name) => page.getByRole("button", { name, exact: true });
const source = (page) => page.locator(".source").innerText();
const length = (page) => page.locator("[data-fact=n]").innerText();

async function flip(page, name) {
  await page.getByRole("switch", { name }).click();
  await settled(page);
}

describe("the ways in", () => {
  test("Open reads by content, says what it tidied, and offers the exact bytes", async () => {
    const page = await fixture.site();
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      button(page, "Open…").click(),
    ]);
    const buffer = gzipSync("><i>one</i>\r\nacGT\r\n");
    await chooser.setFiles({ name: "<b>.pdf", mimeType: "application/pdf", buffer });
    await page.waitForSelector(".source");
    expect(await property(page, "word")).toBe("ACGT");
    expect(await source(page)).toMatch(/<b>\.pdf.*FASTA, 4 symbols.*<i>one<\/i>.*upper case/s);
    expect(await axeViolations(page)).toEqual([]);

    await flip(page, "Exact bytes");
    expect(await property(page, "word")).toBe(
      [...Buffer.from("><i>one</i>\r\nacGT\r\n")].join(" "),
    );
    await openFile(page, "next.txt", "12 3");
    expect(await property(page, "symbols")).toBe("text");
  });

  test.each(["index.html", "inverse-lyndon-offline.html"])(
    "a drop on any page of %s opens the explorer, from file:// and in a worker",
    async (file) => {
      const path = join(folder, "word.txt.gz");
      writeFileSync(path, gzipSync(WORD));
      const page = await fixture.newPage();
      await page.goto(`${pathToFileURL(join(dist, "site", file))}#page=embed`);
      const worker = page.waitForEvent("worker");
      await dropPath(page, path, path);
      await worker;
      expect(await length(page)).toBe("30,000");
      expect(await page.getByRole("alert").innerText()).toContain("One file opens at a time");
      expect(await page.locator(".awaits-drop").count()).toBe(0);
    },
  );

  test.each([
    ["with its header", fasta("sp|P1 A protein", PROTEIN, 60)],
    ["without it", fasta("", PROTEIN, 60).slice(2)],
  ])("a wrapped protein pasted %s can be stepped through", async (_, text) => {
    const page = await fixture.site("word=banana&view=steps&step=9&alphabet=nba");
    await page.getByRole("textbox", { name: "Word" }).focus();
    await paste(page, text);
    expect(await page.getByRole("textbox", { name: "Word" }).inputValue()).toBe(PROTEIN);
    await page.keyboard.press("Enter");
    await page.keyboard.press("ArrowRight");
    expect(await property(page, "step")).toBe(1);
    await page.goBack();
    await expect.poll(() => property(page, "word")).toBe("banana");
  });

  test("a short paste is typing, and a long one opens the explorer", async () => {
    const page = await fixture.site("word=ba");
    await page.getByRole("textbox", { name: "Word" }).press("End");
    await paste(page, "nana");
    expect(await property(page, "word")).toBe("banana");
    expect(await page.locator(".source").count()).toBe(0);
    await paste(page, WORD);
    expect(await length(page)).toBe("30,000");
    await page.locator(".place").focus();
    await paste(page, "123");
    expect(await page.locator(".place").inputValue()).toBe("123");
    await button(page, "Close Pasted text").click();
    expect(await property(page, "word")).toBe("banana");
  });

  test("an exported JSON file brings its moment back", async () => {
    const page = await fixture.site("word=bababab&view=steps&step=12&base=0");
    await button(page, "Share").click();
    const [saved] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Save JSON").click(),
    ]);
    const other = await fixture.site();
    await openFile(other, "saved", readFileSync(await saved.path()));
    expect(new URL(other.url()).hash).toBe("#word=bababab&view=steps&step=12&base=0");
    expect(await property(other, "step")).toBe(12);
  });
});

test("the integers switch reads a list, or says which item is none", async () => {
  const page = await fixture.site();
  await openFile(page, "list.csv", "3,1,4,15,9\n");
  await flip(page, "Integers");
  expect([await property(page, "word"), await property(page, "symbols")]).toEqual([
    "3 1 4 15 9",
    "integers",
  ]);
  await openFile(
    page,
    "long.txt",
    Array.from({ length: 12_000 }, (_, i) => (i * 7) % 1000).join("\n"),
  );
  expect(await page.locator("[data-fact]").allInnerTexts()).toEqual(
    expect.arrayContaining(["12,000", "1,000"]),
  );
  await openFile(page, "words.txt", "3 x");
  await flip(page, "Integers");
  expect(await page.getByRole("alert").innerText()).toContain('Item 2 of the word is "x"');
  expect(await page.getByRole("switch", { name: "Integers" }).isChecked()).toBe(false);
});

describe("many records", () => {
  test("are searched, chosen by keyboard, and never all drawn", { tags: ["slow"] }, async () => {
    const reads = Array.from(
      { length: 200_000 },
      (_, k) => `>read_${k}x\nACGT${"A".repeat(k % 5)}\n`,
    );
    const page = await fixture.site();
    await openFile(page, "reads.fa", `${reads.join("")}${fasta("chromosome", WORD)}`);
    await page.locator(".records .opener").press("Enter");
    const rows = page.locator(".records li");
    expect(await rows.count()).toBe(100);
    expect(await axeViolations(page)).toEqual([]);
    await rows.last().scrollIntoViewIfNeeded();
    await expect.poll(() => rows.count()).toBe(200);

    await page.getByRole("searchbox").fill("READ_199997x");
    expect((await rows.innerText()).split(/\s+/)).toEqual(["199,998", "read_199997x", "6"]);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    expect(await property(page, "word")).toBe("ACGTAA");
    for (let k = 0; k < 3; k++) await button(page, "Next record").press("Enter");
    expect(await length(page)).toBe("30,000");
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Enter");
    expect(await property(page, "word")).toBe("ACGTAAAA");
  });

  test("Back and Forward return to the record that was shown, short or long", {
    tags: ["slow"],
  }, async () => {
    const page = await fixture.site();
    const words = ["ACGT", "GGA", WORD, WORD.slice(0, 20_000)];
    await openFile(page, "four.fa", words.map((word, k) => fasta(`r${k + 1}`, word)).join(""));
    const showing = async (k) => {
      await page.locator(".records .opener", { hasText: `${k} of 4` }).waitFor();
      await settled(page);
      expect(await source(page)).not.toContain("no longer");
      if (k > 2) expect(await length(page)).toBe(k === 3 ? "30,000" : "20,000");
      else expect(await property(page, "word")).toBe(words[k - 1]);
    };
    for (const [move, records] of [
      [() => button(page, "Next record").click(), [2, 3, 4]],
      [() => page.goBack(), [3, 2, 1]],
      [() => page.goForward(), [2, 3, 4]],
    ]) {
      for (const k of records) {
        await move();
        await showing(k);
      }
    }
  });

  test("damage is said while presenting too", async () => {
    const page = await fixture.site();
    await button(page, "Present").click();
    await openFile(page, "bad.fa", ">a\nACGT\n>b\nAC9GT\n");
    expect(await page.getByRole("alert").innerText()).toContain("Line 4");
  });

  test("damage is named by its line, and the sound records are offered", async () => {
    const page = await fixture.site();
    await openFile(page, "glued.fa", ">a\nACGT\n>b\nGGCC\n>c\nACGT>d\nTTTT\n");
    expect(await page.getByRole("alert").innerText()).toContain("Line 6 has a header glued");
    expect(await source(page)).toContain("1 of 2 records");
    await page.locator(".downloads .opener").click();
    const [saved] = await Promise.all([
      page.waitForEvent("download"),
      page.getByText("Factor lengths").click(),
    ]);
    expect(saved.suggestedFilename()).toBe("glued.factor-lengths.csv");
    expect(readFileSync(await saved.path(), "utf8")).toContain(
      'a,4,4,"1 1 1 1",1,4\r\nb,4,1,4,4,"1 1 1 1"',
    );
  });
});

test("the Embed page says that it cannot carry a long word on", async () => {
  const page = await fixture.site();
  await openFile(page, "long.txt", WORD);
  await page.getByRole("link", { name: "Embed" }).click();
  await page.locator(".embed-title").waitFor();
  expect(await page.locator("main").innerText()).toContain("cannot hold the long word");
});

test("gzip members of one size, or padding, read as they do in Node", async () => {
  const page = await fixture.site();
  const member = gzipSync("ab");
  for (const [parts, word, note] of [
    [[member, member], "abab", "Read as it is"],
    [[member, Buffer.alloc(3)], "ab", "padding"],
    [[gzipSync(member)], "ab", "gzip inside"],
  ]) {
    await openFile(page, "x.gz", Buffer.concat(parts));
    expect(await property(page, "word")).toBe(word);
    expect(await source(page)).toContain(note);
  }
  await openFile(page, "x.gz", member.with(-5, member.at(-5) ^ 1));
  expect(await page.getByRole("alert").innerText()).toContain("checksum is wrong");
});

test("a refusal names its cause, and the previous picture stays", { tags: ["slow"] }, async () => {
  const page = await fixture.site();
  await openFile(page, "good.txt", WORD);
  const picture = await page.locator(".viewer").innerHTML();
  const megabyte = gzipSync(Buffer.alloc(1 << 20, "a"));
  for (const [content, cause] of [
    ["", "The file is empty"],
    [gzipSync(WORD).subarray(0, 999), "cut off"],
    ["@r\nACGT\n+\nIIII\n@s\nACGT\n+\nII", "line"],
    [Buffer.concat(Array(3000).fill(megabyte)), "50,000,000"],
    ['{"format": "inverse-lyndon", "version": 1, "sta', "export is cut off"],
    ["%PDF-1.7\n", "PDF"],
  ]) {
    await openFile(page, "bad", content);
    expect(await page.getByRole("alert").innerText()).toContain(cause);
    expect(await page.locator(".viewer").innerHTML()).toBe(picture);
    expect(await button(page, "Take the exact bytes").count()).toBe(
      /PDF|line|export/.test(cause) ? 1 : 0,
    );
  }
  await button(page, "Take the exact bytes").click();
  await settled(page);
  expect(await property(page, "word")).toBe([...Buffer.from("%PDF-1.7\n")].join(" "));
});

describe("long work", () => {
  async function holdingJobs() {
    const page = await fixture.site("word=banana");
    await holdJobs(page);
    return page;
  }

  test("shows progress, and can be cancelled", async () => {
    const page = await holdingJobs();
    await pick(page, "slow.txt", WORD);
    await page.getByRole("progressbar", { name: "Reading" }).waitFor();
    await button(page, "Cancel").click();
    await page.evaluate(() => window.release());
    await settled(page);
    await expect.poll(() => page.workers().length).toBe(0);
    expect(await property(page, "word")).toBe("banana");
  });

  test("is replaced by a newer file, or by typing", async () => {
    const page = await holdingJobs();
    await pick(page, "first.txt", WORD);
    await page.getByRole("textbox", { name: "Word" }).fill("typed");
    await settled(page);
    await pick(page, "older.txt", WORD);
    await pick(page, "newer.txt", "newer");
    await page.evaluate(() => window.release());
    await settled(page);
    await expect.poll(() => page.workers().length).toBe(0);
    expect(await property(page, "word")).toBe("newer");
  });

  test("is done on the page where the host forbids workers", async () => {
    fixture.server.pages.set("/site/strict.html", {
      body: readFileSync(join(dist, "site/index.html")),
      headers: {
        "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
      },
    });
    const page = await fixture.newPage();
    await page.goto(`${fixture.server.url}/site/strict.html`);
    await openFile(page, "word.txt.gz", gzipSync(WORD));
    expect(await length(page)).toBe("30,000");
    expect(page.faults.splice(0)).toEqual([expect.stringMatching(/worker/)]);
  });
});

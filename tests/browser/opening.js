// Ways to bring a file or a text to the site, shared by the tests and the benchmark.
import { readFileSync } from "node:fs";

/** Drops a file as the desktop does. */
export async function dropPath(page, ...files) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: 300, y: 20, data });
  await session.detach();
}

/** Waits until no job runs and the picture stands still. */
export async function settled(page) {
  await page.waitForFunction(() => !document.querySelector('.task, .viewer[aria-busy="true"]'));
  await page.evaluate(() => document.querySelector("inverse-lyndon")?.ready);
}

/** Chooses a file in the picker, without waiting for it to open. */
export function pick(page, name, content) {
  const buffer = Buffer.from(content);
  return page.setInputFiles("input[type=file]", { name, mimeType: "text/plain", buffer });
}

export async function openFile(page, name, content) {
  await pick(page, name, content);
  await settled(page);
}

/** Pastes through the real clipboard, into whatever has the focus. */
export async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((value) => navigator.clipboard.writeText(value), text);
  await page.keyboard.press("ControlOrMeta+V");
  await settled(page);
}

/** No job starts before `window.release()`, so that a test can act while one is under way. */
export function holdJobs(page) {
  return page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (job) {
      held.push(() => postMessage.call(this, job));
    };
    window.release = () => {
      Worker.prototype.postMessage = postMessage;
      for (const post of held) post();
    };
  });
}

/** Takes an item of the Download menu. */
export async function save(page, label) {
  await page.locator(".downloads .opener").click();
  const [saved] = await Promise.all([page.waitForEvent("download"), page.getByText(label).click()]);
  const text = readFileSync(await saved.path(), "utf8");
  return { name: saved.suggestedFilename(), lines: text.trimEnd().split(/\r?\n/) };
}

/** The same letters for the same seed. */
export function randomText(length, letters = "ACGT", seed = 1) {
  const bytes = Buffer.alloc(length);
  for (let i = 0, state = Math.imul(seed, 0x9e3779b9); i < length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    bytes[i] = letters.charCodeAt((state >>> 8) % letters.length);
  }
  return bytes.toString("latin1");
}

export function fasta(name, word, width = 70) {
  return `>${name}\n${word.replace(new RegExp(`.{1,${width}}`, "g"), "$&\n")}`;
}

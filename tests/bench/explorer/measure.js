import { existsSync, readFileSync } from "node:fs";
import { drawn } from "../../browser/harness.js";
import { dropPath, settled } from "../../browser/opening.js";

/** Megabytes of a process, now (`VmRSS`) or at most so far (`VmHWM`). Only Linux tells. */
function resident(id, field) {
  const path = `/proc/${id}/status`;
  const status = existsSync(path) ? readFileSync(path, "utf8") : "";
  return Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]) / 1024;
}

/** The site in a renderer process of its own, which its workers share. */
export async function freshSite(browser, server) {
  const session = await browser.newBrowserCDPSession();
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(120_000);
  await page.goto(`${server.url}/site/index.html`);
  await drawn(page);
  // Starting a browser process keeps the machine busy for a moment.
  await page.waitForTimeout(1000);
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const renderers = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  await session.detach();
  const idle = renderers.map((id) => resident(id, "VmRSS"));
  /** Megabytes above the idle page. Of the renderers, which may include a spare, it is the one that grew. */
  const memory = (field) => {
    const grown = renderers.map((id, k) => resident(id, field) - idle[k]).filter(Number.isFinite);
    return grown.length > 0 ? Math.max(...grown) : Number.NaN;
  };
  return { page, memory };
}

/** From the drop to the frame after the overview is painted, and the longest task meanwhile. */
export async function timeDrop(page, path) {
  await page.evaluate(() => {
    window.timing = new Promise((resolve, reject) => {
      const long = [];
      const tasks = new PerformanceObserver((list) => long.push(...list.getEntries()));
      tasks.observe({ type: "longtask" });
      const whenDropped = ({ timeStamp }) => {
        const watcher = new MutationObserver(async () => {
          if (document.querySelector(".task")) return;
          watcher.disconnect();
          await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
          if (
            !document.querySelector("[data-profile]") ||
            document.querySelector(".message-board .problem")
          )
            reject(
              new Error(`No overview: ${document.querySelector("[role=alert]")?.textContent}`),
            );
          const milliseconds = performance.now() - timeStamp;
          long.push(...tasks.takeRecords());
          resolve({ milliseconds, task: Math.max(0, ...long.map((task) => task.duration)) });
        });
        watcher.observe(document.body, { subtree: true, childList: true });
      };
      addEventListener("drop", whenDropped, { once: true });
    });
  });
  await dropPath(page, path);
  return page.evaluate(() => window.timing);
}

const LEVELS = 10;
const FRAMES = 20;

/**
 * Milliseconds of the page's thread a frame (script, style, layout and paint), while panning and while
 * zooming, at each of `LEVELS` zooms from half the word down to the cells.
 */
export async function timeFrames(page, length) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  };
  const costs = [];
  for (let level = 0; level < LEVELS; level++) {
    const shown = Math.round((length / 2) * (30 / length) ** (level / (LEVELS - 1)));
    await page.fill(".place", `${length / 4}-${length / 4 + shown}`);
    await page.keyboard.press("Enter");
    await settled(page);
    await page.focus(".viewer");
    for (const gesture of ["pan", "zoom"]) {
      const before = await busy();
      await page.evaluate(turnWheel, { gesture, frames: FRAMES });
      costs.push(((await busy()) - before) / FRAMES);
    }
  }
  return { mean: costs.reduce((a, b) => a + b) / costs.length, worst: Math.max(...costs) };
}

async function turnWheel({ gesture, frames }) {
  const picture = document.querySelector(".viewer .picture");
  for (let frame = 0; frame < frames; frame++) {
    const delta = gesture === "pan" ? { deltaX: 15 } : { deltaY: frame < frames / 2 ? 8 : -8 };
    const place = { clientX: 640, clientY: 300, view: window, cancelable: true };
    if (picture.dispatchEvent(new WheelEvent("wheel", { ...delta, ...place })))
      throw new Error(`The picture did not take the ${gesture}.`);
    await new Promise(requestAnimationFrame);
  }
}

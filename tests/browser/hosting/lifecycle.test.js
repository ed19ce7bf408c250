import { expect, test } from "vitest";
import { useBrowser } from "../fixture.js";
import { expectPicture, expectPointerToHit, expectTheme, tag } from "./picture.js";

const browser = useBrowser();

/** Keeps `active`: the timers that are due and the observers that observe. */
function trackActivity() {
  const active = new Set();
  const { setTimeout: set, clearTimeout: clear } = window;
  window.active = active;
  window.setTimeout = (act, delay) => {
    const timer = set(() => active.delete(timer) && act(), delay);
    active.add(timer);
    return timer;
  };
  window.clearTimeout = (timer) => active.delete(timer) && clear(timer);
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...args) {
      // The browser's driver has an observer of its own on the document.
      if (args[0] !== document) active.add(this);
      observe.apply(this, args);
    };
    prototype.disconnect = function () {
      active.delete(this);
      disconnect.call(this);
    };
  }
}

test("timers and observers stop on removal, and start again on return", async () => {
  const page = await browser.host(
    `<script>(${trackActivity})()</script>${tag('view="steps" autoplay loop')}`,
  );
  const element = await page.evaluateHandle(() => document.querySelector("inverse-lyndon"));
  const activity = () =>
    page.evaluate(() => [...new Set([...window.active].map((x) => typeof x))].sort());
  expect(await activity()).toEqual(["number", "object"]);
  await element.evaluate((own) => {
    own.remove();
    own.word = "bababab";
    return own.ready;
  });
  expect(await activity()).toEqual([]);
  const step = await element.evaluate((own) => document.body.appendChild(own).step);
  await page.waitForFunction(([own, before]) => own.step > before, [element, step]);
});

test("a reader's playing stops on removal too", async () => {
  const page = await browser.host(`<script>(${trackActivity})()</script>${tag('view="steps"')}`);
  await page.getByRole("button", { name: "Play", exact: true }).dispatchEvent("click");
  const left = await page.evaluate(async () => {
    const element = document.querySelector("inverse-lyndon");
    element.remove();
    await element.ready;
    return window.active.size;
  });
  expect(left).toBe(0);
});

test("moved, it keeps its state and takes the width and theme of its new place", async () => {
  const page = await browser.host(`${tag()}<aside style="width: 500px; background: #111"></aside>`);
  const element = page.locator("inverse-lyndon");
  await page.getByRole("textbox", { name: "Word" }).fill("bababab");
  await element.evaluate((own) => document.querySelector("aside").append(own));
  await expectPicture(element, "bababab");
  await expectTheme(element, "dark");
  await expectPointerToHit(page, element, [2, 8]);
});

test("it survives being parsed elsewhere, cloned and moved to another document", async () => {
  const page = await browser.host('<iframe width="900" height="700" srcdoc="<body>"></iframe>');
  await page.evaluate((markup) => {
    const parsed = new DOMParser().parseFromString(markup, "text/html").body.firstChild;
    document.body.append(parsed);
    document.body.append(parsed.cloneNode(true));
  }, tag());
  for (const element of await page.locator("inverse-lyndon").all()) await expectPicture(element);
  const moved = await page.evaluateHandle(() =>
    frames[0].document.body.appendChild(document.querySelector("inverse-lyndon")),
  );
  await expectPicture(moved);
});

test(
  "1,000 cycles leak no element, node, listener or WebAssembly memory",
  { tags: ["slow"] },
  async () => {
    const keepMemory = `<script>
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...args) => {
      const instance = await instantiate(...args);
      memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
      return instance;
    };
  </script>`;
    const page = await browser.host(`${keepMemory}<main></main><aside></aside>${tag("hidden")}`);
    const session = await page.context().newCDPSession(page);
    const cycle = (count) =>
      page.evaluate(async (cycles) => {
        const [main, aside, stayer] = document.querySelectorAll("main, aside, inverse-lyndon");
        window.gone = [];
        for (let k = 0; k < cycles; k++) {
          const view = ["structure", "steps", "factors", "compare"][k % 4];
          main.innerHTML = `<inverse-lyndon word="${(k % 16).toString(2)}" view="${view}" autoplay loop></inverse-lyndon>`;
          const element = main.firstChild;
          await element.ready;
          aside.append(element);
          await element.ready;
          element.remove();
          document.body.append(stayer);
          window.gone.push(new WeakRef(element));
        }
      }, count);
    const measure = async () => {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await session.send("HeapProfiler.collectGarbage");
      const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
      const inPage = await page.evaluate(() => ({
        elements: window.gone.filter((reference) => reference.deref()).length,
        bytes: window.memory.buffer.byteLength,
      }));
      return { nodes, jsEventListeners, ...inPage };
    };
    await cycle(40);
    const before = await measure();
    await cycle(1000);
    // The browser may hold on to the last element or two; a leak holds on to a thousand.
    await expect.poll(async () => (await measure()).elements, { timeout: 20_000 }).toBeLessThan(3);
    const after = await measure();
    expect(after.nodes - before.nodes).toBeLessThan(900);
    expect(after.jsEventListeners - before.jsEventListeners).toBeLessThan(200);
    expect(after.bytes).toBe(before.bytes);
  },
  300_000,
);

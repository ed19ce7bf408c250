// Safari's engine, through WebKitGTK's plain WebDriver. Neither Playwright nor Puppeteer speaks that.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { vi } from "vitest";
import { findMiniBrowser } from "../../scripts/tools.js";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
const KEYS = { Control: "\ue009", Enter: "\ue007", Home: "\ue011", ArrowRight: "\ue014" };
export const PATIENTLY = { timeout: 30_000, interval: 100 };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs in the page: the first match on show with that text or label, inside widgets too. */
function firstMatch(selector, name) {
  const widgets = [...document.querySelectorAll("inverse-lyndon")];
  return [document, ...widgets.flatMap((widget) => widget.shadowRoot ?? [])]
    .flatMap((root) => [...root.querySelectorAll(selector)])
    .filter((node) => node.type === "file" || node.getClientRects().length > 0)
    .find((node) => `${node.getAttribute("aria-label")} ${node.textContent}`.includes(name));
}

/** Runs in the page. The driver cannot aim at a node in a shadow tree by itself. */
function centreOf(node) {
  node.scrollIntoView({ block: "nearest" });
  const { x, y, width, height } = node.getBoundingClientRect();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

/** Runs in the page. */
function collectFaults() {
  window.faults = [];
  addEventListener("error", ({ message }) => window.faults.push(message));
  addEventListener("unhandledrejection", ({ reason }) => window.faults.push(String(reason)));
}

/** One window. Clicks and keys are real input, which is what the clipboard asks for. */
export async function launchWebKit() {
  const port = await freePort();
  const driver = spawn(
    "xvfb-run",
    ["-a", "-s", "-screen 0 1400x1000x24", "WebKitWebDriver", `--port=${port}`],
    {
      stdio: "ignore",
      // In a group of its own, so that the display and the browser end with it.
      detached: true,
    },
  );
  let address = `http://127.0.0.1:${port}`;
  async function send(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(address + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }
  try {
    await vi.waitFor(() => send("/status"), PATIENTLY);
    const options = { binary: findMiniBrowser(), args: ["--automation"] };
    const { sessionId } = await send("/session", {
      capabilities: { alwaysMatch: { "webkitgtk:browserOptions": options } },
    });
    address += `/session/${sessionId}`;
    await send("/window/rect", { width: 1280, height: 900 });
  } catch (error) {
    process.kill(-driver.pid);
    throw error;
  }

  const evaluate = (run, ...args) =>
    send("/execute/sync", { script: `return (${run})(...arguments)`, args });
  const act = (source) => send("/actions", { actions: [source] });
  const keys = (actions) => act({ type: "key", id: "keyboard", actions });
  const key = (type) => (name) => ({ type, value: KEYS[name] ?? name });

  async function find(selector, name = "") {
    const node = await vi.waitFor(async () => {
      const found = await evaluate(firstMatch, selector, name);
      if (found) return found;
      const text = await evaluate(() => document.querySelector("main")?.textContent.slice(0, 999));
      throw new Error(`There is no ${selector} with "${name}". The page says: ${text}`);
    }, PATIENTLY);
    const point = async (...more) => {
      const move = { type: "pointerMove", ...(await evaluate(centreOf, node)) };
      await act({ type: "pointer", id: "mouse", actions: [move, ...more] });
    };
    return {
      evaluate: (run, ...args) => evaluate(run, node, ...args),
      hover: () => point(),
      click: () => point({ type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }),
      chooseFile: (path) => send(`/element/${node[ELEMENT]}/value`, { text: path }),
    };
  }

  return {
    evaluate,
    find,
    click: async (selector, name) => (await find(selector, name)).click(),
    /** Holds the keys down together. */
    press: (...names) =>
      keys([...names.map(key("keyDown")), ...names.toReversed().map(key("keyUp"))]),
    type: (text) => keys([...text].flatMap((name) => [key("keyDown")(name), key("keyUp")(name)])),
    /** Loads afresh. Uncaught errors from then on gather in the page's `faults`. */
    async goto(url) {
      await send("/url", { url: "about:blank" });
      await send("/url", { url });
      await evaluate(collectFaults);
    },
    screenshot: async () => Buffer.from(await send("/screenshot"), "base64"),
    close: () => send("", undefined, "DELETE").finally(() => process.kill(-driver.pid)),
  };
}

// Pressing keys in Present, and measuring what the hall then sees.
import { drawn } from "../fixture.js";

export const isPresenting = (page) =>
  page.evaluate(() => "present" in document.documentElement.dataset);

/** Until the slide has been fitted, and the element has redrawn for its new size. */
export async function settled(page) {
  await drawn(page);
  await page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

export async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await settled(page);
  }
}

/**
 * What lies outside the window or its own box, or under a button; the labels that run into each other;
 * the height of the smallest sentence; and all text in sight with its height. Heights are shares of the screen's.
 */
export function inspect(page) {
  return page.evaluate(() => {
    const roots = [
      document,
      ...[...document.querySelectorAll("inverse-lyndon")].map((e) => e.shadowRoot),
    ];
    const all = (selector) =>
      roots
        .flatMap((root) => [...root.querySelectorAll(selector)])
        .filter((node) => node.checkVisibility({ visibilityProperty: true }))
        .filter((node) => !node.closest(".visually-hidden"));
    const isOutside = (node) => {
      const { left, top, right, bottom } = node.getBoundingClientRect();
      return left < 0 || top < 0 || right > innerWidth + 0.5 || bottom > innerHeight + 0.5;
    };
    const isClipped = (label) => {
      const [own, picture] = [label, label.closest(".picture")].map((node) =>
        node.getBoundingClientRect(),
      );
      return own.left < picture.left - 1 || own.right > picture.right + 1;
    };
    const spills = (node) => node.scrollWidth > node.clientWidth + 1;
    const buttons = all("button").filter((button) => !button.closest("dialog"));
    const isCovered = (node) => {
      const letters = new Range();
      letters.selectNodeContents(node);
      const meet = (a, b) =>
        a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      return buttons
        .filter((button) => !node.contains(button))
        .some((button) =>
          [...letters.getClientRects()].some((box) => meet(box, button.getBoundingClientRect())),
        );
    };
    const cutOff = [
      ...all("h2, p, li, tr, math, button, input, textarea, svg text, .caption, dialog").filter(
        isOutside,
      ),
      ...all(".picture text").filter(isClipped),
      ...all(".headline, .sentence, .counters div").filter(isCovered),
      ...all(".picture, .drawing, .text, .caption, .worksheet, dialog").filter(spills),
    ];
    const heightOf = (node) =>
      (Number.parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.().a ?? 1)) /
      innerHeight;
    const hasText = (node) =>
      node.matches("input:not([type]), textarea, select") ||
      [...node.childNodes].some((child) => child.nodeType === 3 && child.data.trim());
    // A label's box is a line high, and its letters take about the middle half of that.
    const labels = all("svg text").map((node) => {
      const { left, right, top, height } = node.getBoundingClientRect();
      return { text: node.textContent, left, right, middle: top + height / 2, ink: height / 4 };
    });
    const overlaps = labels.flatMap((a, k) =>
      labels
        .slice(k + 1)
        .filter((b) => a.left < b.right - 1 && b.left < a.right - 1)
        .filter((b) => Math.abs(a.middle - b.middle) < a.ink + b.ink)
        .map((b) => `${a.text} and ${b.text}`),
    );
    return {
      overlaps,
      cutOff: cutOff.map((node) => `${node.localName} ${node.textContent.trim().slice(0, 30)}`),
      smallest: Math.min(...all(".sentence, .idea p, .instructions, td").map(heightOf)),
      texts: all("*")
        .filter(hasText)
        .map((node) => ({ text: node.textContent.trim(), height: heightOf(node) })),
    };
  });
}

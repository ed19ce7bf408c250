import { themeStyles } from "../../paint/theme-styles.js";
import ui from "../../ui/ui.css?inline";
import controls from "./controls.css?inline";
import frame from "./frame.css?inline";
import panels from "./panels.css?inline";

const sheets = new WeakMap<Document, CSSStyleSheet>();

/**
 * One constructed sheet for all widgets of a document. Unlike a <style> element, it passes a strict
 * CSP, but it is dropped when an element moves to another document.
 */
export function adoptStyles(root: ShadowRoot): void {
  const page = root.ownerDocument;
  if (!page.defaultView) return;
  let sheet = sheets.get(page);
  if (!sheet) {
    sheet = new page.defaultView.CSSStyleSheet();
    sheet.replaceSync([ui, frame, themeStyles(".frame"), controls, panels].join("\n"));
    sheets.set(page, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}

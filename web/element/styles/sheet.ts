import { themeStyles } from "../../paint/theme-styles.js";
import controls from "./controls.css?inline";
import frame from "./frame.css?inline";
import panels from "./panels.css?inline";
import player from "./player.css?inline";

let sheet: CSSStyleSheet | undefined;

/** One constructed sheet for all widgets. Unlike a <style> element, it passes a strict CSP. */
export function styleSheet(): CSSStyleSheet {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync([frame, themeStyles(".frame"), controls, player, panels].join("\n"));
  }
  return sheet;
}

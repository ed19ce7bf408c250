import type { State } from "../model/state.js";
import { themeStyles } from "../paint/theme-styles.js";

const systemDark = matchMedia("(prefers-color-scheme: dark)");
let chosen: State["theme"] = "auto";

/** Gives the page the element's colours, as `--ink`, `--next` and so on. */
export function installTheme(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(themeStyles(":root"));
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  systemDark.addEventListener("change", () => applyTheme(chosen));
  applyTheme(chosen);
}

export function applyTheme(theme: State["theme"]): void {
  chosen = theme;
  const isDark = theme === "auto" ? systemDark.matches : theme === "dark";
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
}

import { themeStyles } from "../../paint/theme-styles.js";
import { readState, type State } from "../../state/state.js";

const STORED = "inverse-lyndon-theme";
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

/** The site's choice lasts as long as the tab, since only some pages' links hold it. */
export function chooseTheme(theme: State["theme"]): void {
  applyTheme(theme);
  try {
    sessionStorage.setItem(STORED, theme);
  } catch {
    // Where storage is forbidden, it lasts until the next reload.
  }
}

export function chosenTheme(): State["theme"] {
  try {
    return readState({ theme: sessionStorage.getItem(STORED) ?? chosen }).state.theme;
  } catch {
    return chosen;
  }
}

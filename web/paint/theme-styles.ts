import { FONTS, PALETTES } from "./palette.js";

/**
 * CSS that gives `selector` the short custom properties (`--next`, `--mono`) for its `data-theme`,
 * each of which an author can override by its public name (`--inverse-lyndon-next`).
 */
export function themeStyles(selector: string): string {
  const declare = (values: Record<string, string>): string =>
    Object.entries(values)
      .map(([name, value]) => `--${name}:var(--inverse-lyndon-${name},${value});`)
      .join("");
  return `${selector}{${declare({ ...FONTS, ...PALETTES.light })}color-scheme:light}${selector}[data-theme="dark"]{${declare(PALETTES.dark)}color-scheme:dark}`;
}

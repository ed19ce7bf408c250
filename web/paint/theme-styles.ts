import { FONTS, PALETTES } from "./palette.js";

/**
 * CSS that gives `selector` the short custom properties (`--next`, `--mono`) for its `data-theme`,
 * each of which an author can override by its public name (`--inverse-lyndon-next`).
 */
export function themeStyles(selector: string): string {
  const declare = (values: Record<string, string>, isOverridable = true): string =>
    Object.entries(values)
      .map(
        ([name, value]) =>
          `--${name}:${isOverridable ? `var(--inverse-lyndon-${name},${value})` : value};`,
      )
      .join("");
  return [
    `${selector}{${declare({ ...FONTS, ...PALETTES.light })}color-scheme:light}`,
    `${selector}[data-theme="dark"]{${declare(PALETTES.dark)}color-scheme:dark}`,
    // Paper is white, whatever the page: a dark host's own ink would print white on white.
    `@media print{${selector},${selector}[data-theme]{${declare(PALETTES.light, false)}color-scheme:light}}`,
  ].join("");
}

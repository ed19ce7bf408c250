import type { Tone } from "../scene/shapes.js";

export type Theme = "light" | "dark";

/** Each colour that carries text has a contrast of at least 4.5 on paper and on shade. */
export const PALETTES: Record<Theme, Record<Tone, string>> = {
  light: {
    paper: "#ffffff",
    shade: "#f3f5f8",
    line: "#cfd5df",
    muted: "#5a6478",
    ink: "#1b2230",
    next: "#0b5fc0",
    prev: "#0a7444",
    border: "#b04508",
    factor: "#7236b5",
    window: "#7d6000",
    scan: "#c0175d",
    reuse: "#00727f",
  },
  dark: {
    paper: "#14181f",
    shade: "#1e242e",
    line: "#3d4655",
    muted: "#a0aabb",
    ink: "#e9edf4",
    next: "#72b3ff",
    prev: "#5ad18e",
    border: "#ffa166",
    factor: "#c6a0ff",
    window: "#e5c44e",
    scan: "#ff85b3",
    reuse: "#48d5e3",
  },
};

export const FONTS = {
  sans: 'system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", "DejaVu Sans", sans-serif',
  mono: 'ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace',
};

// The whole site as one file, to open by double-click where there is no network.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const OFFLINE_FILE = "inverse-lyndon-offline.html";

/** Inlines what index.html loads. @param {string} site the built site's folder */
export function writeOfflineFile(site) {
  /** @param {string} file */
  const read = (file) => readFileSync(join(site, file), "utf8");
  const icon = `data:image/svg+xml,${encodeURIComponent(read("icon.svg"))}`;
  // The script comes last, since its own text may hold any of the other tags.
  const page = [
    [
      /<p id="offline">.*?<\/p>/s,
      "<p>This is the offline copy: one file that needs no network.</p>",
    ],
    ['href="icon.svg"', `href="${icon}"`],
    ['<link rel="stylesheet" href="site.css">', `<style>${read("site.css")}</style>`],
    ['<script src="site.js"></script>', `<script>${inlinable(read("site.js"))}</script>`],
  ].reduce((html, [tag, inline]) => replaceOnce(html, tag, String(inline)), read("index.html"));
  writeFileSync(join(site, OFFLINE_FILE), page);
}

/**
 * HTML ends a script at `</script`, and may miss its end after `<!--`. Minified code has these only
 * in strings, patterns and comments, where the escape means the same. The parser would also turn
 * NUL into another character.
 * @param {string} code
 */
function inlinable(code) {
  return code.replace(/<(?=\/script|!--)/gi, "\\x3C").replaceAll("\0", "\\x00");
}

/** @param {string} html @param {string | RegExp} tag @param {string} inline */
function replaceOnce(html, tag, inline) {
  // A function, because a string's `$&` would be expanded.
  const replaced = html.replace(tag, () => inline);
  if (replaced === html) throw new Error(`public/index.html no longer has ${tag}.`);
  return replaced;
}

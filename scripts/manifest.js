// dist/custom-elements.json, which editors and catalogues read. The attributes come from the code
// that reads them, and every description from the manual's tables, so nothing is written twice.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { marked } from "marked";
import { runnerImport } from "vite";
import { root } from "./shell.js";

const TAG = "inverse-lyndon";
const CLASS = "InverseLyndonElement";
const MODULE = "dist/lib/element.js";

/** @typedef {{ name: string, label: string, description: string }} Documented */

/**
 * An entry for each piece of code in the first column of the tables with that heading.
 * @param {string} page @param {string} heading @returns {Documented[]}
 */
function documented(page, heading) {
  const tokens = marked.lexer(readFileSync(join(root, "docs", page), "utf8"));
  return /** @type {import("marked").Tokens.Table[]} */ (tokens)
    .filter(({ type, header }) => type === "table" && header[0].text === heading)
    .flatMap(({ rows }) => rows)
    .flatMap(([{ text: label }, { text }]) => {
      const description = text.replace(/\[([^\]]+)\]\([^)]+\)/g, "$1");
      return [...label.matchAll(/`([^`]+)`/g)].map(([, name]) => ({ name, label, description }));
    });
}

/** @param {Documented} entry */
const brief = ({ name, description }) => ({ name, description });

async function properties() {
  /** @type {{ module: typeof import("../web/state/state.js") }} */
  const { module: state } = await runnerImport(join(root, "web/state/state.ts"));
  const manual = documented("api.md", "Attribute");
  return state.NAMES.map((name) => {
    const value = state.DEFAULT_STATE[name];
    const choices = state.SYNTAX[name].values?.map((choice) => JSON.stringify(choice));
    return {
      name,
      type: { text: choices?.join(" | ") ?? (value === null ? "number | null" : typeof value) },
      default: JSON.stringify(value),
      description: manual.find((entry) => entry.name === name)?.description,
    };
  });
}

/** @param {Documented} entry such as `ready` or `stepBy(count)` */
function member({ name: signature, description }) {
  const [name, list] = signature.split(/[()]/);
  if (list === undefined) return { kind: "field", name, readonly: true, description };
  const parameters = (list.match(/\w+/g) ?? []).map((parameter) => ({ name: parameter }));
  return { kind: "method", name, parameters, description };
}

export async function writeManifest() {
  const fields = await properties();
  const members = documented("api.md", "Member");
  const events = members.filter(({ label }) => /` events?$/.test(label));
  const slots = members.filter(({ label }) => /^Slots? /.test(label));
  const declaration = {
    kind: "class",
    name: CLASS,
    description: "Draws the Inverse Lyndon array of a word, and steps through its algorithm.",
    customElement: true,
    tagName: TAG,
    superclass: { name: "HTMLElement", package: "global:" },
    attributes: fields.map((field) => ({ ...field, fieldName: field.name })),
    members: [
      ...fields.map((field) => ({
        kind: "field",
        ...field,
        attribute: field.name,
        reflects: true,
      })),
      ...members.filter((entry) => !events.includes(entry) && !slots.includes(entry)).map(member),
    ],
    events: events.map((event) => ({ ...brief(event), type: { text: "CustomEvent" } })),
    slots: slots.map(brief),
    cssParts: documented("embedding.md", "Part").map(brief),
    cssProperties: documented("embedding.md", `\`--${TAG}-…\``).map((entry) =>
      brief({ ...entry, name: `--${TAG}-${entry.name}` }),
    ),
  };
  const definition = {
    kind: "custom-element-definition",
    name: TAG,
    declaration: { name: CLASS, module: MODULE },
  };
  const modules = [
    { kind: "javascript-module", path: MODULE, declarations: [declaration], exports: [definition] },
  ];
  const text = JSON.stringify({ schemaVersion: "2.1.0", modules }, null, 2);
  writeFileSync(join(root, "dist/custom-elements.json"), `${text}\n`);
}

import type { Fields } from "../../model/link.js";
import {
  checkRecipe,
  FAMILIES,
  type Family,
  PARAMETERS,
  type Parameter,
  type Recipe,
} from "../../word/generators.js";
import { InputError, quote } from "../../word/input-error.js";

/** Where words come from, other than the word field. */
export type Source = FileSource | { readonly kind: "recipe"; readonly recipe: Recipe };

export interface FileSource {
  readonly kind: "file" | "paste";
  readonly name: string;
  readonly content: Blob;
  readonly readAs: "text" | "integers" | "bytes";
}

/** The fields of a link that stand for a source. */
export const SOURCE_FIELDS = ["file", "record", "generate", ...Object.keys(PARAMETERS)];

export function nameOf(source: Source): string {
  if (source.kind !== "recipe") return source.name;
  const { recipe } = source;
  const { label, uses } = FAMILIES[recipe.family];
  const details = uses.map((name) => `${name === "sigma" ? "σ" : name} ${recipe[name]}`);
  return details.length > 0 ? `${label} word (${details.join(", ")})` : `${label} word`;
}

/** A recipe in full. Of a file only the name, so that the link can say what it lacks. */
export function writeSource(source: Source): Fields {
  if (source.kind !== "recipe") return { file: source.name };
  const { recipe } = source;
  const parameters = parametersOf(recipe.family).map((name) => [name, String(recipe[name])]);
  return { generate: recipe.family, ...Object.fromEntries(parameters) };
}

/** Counted from 1, and left out for the first. */
export function writeRecord(record: number): Fields {
  return { record: record > 0 ? String(record + 1) : undefined };
}

/** The first, if the link names none of the `count` records. */
export function readRecord(fields: Fields, count: number): number {
  const record = Number(fields.record) - 1;
  return Number.isInteger(record) && record > 0 && record < count ? record : 0;
}

export function readRecipe(fields: Fields): Recipe {
  const { family } = checkRecipe({ family: fields.generate as Family });
  const given = parametersOf(family).flatMap((name) => {
    const text = fields[name];
    if (text === undefined) return [];
    if (!/^\d+(e\d+)?$/.test(text))
      throw new InputError(`${quote(name)} must be a whole number; it is ${quote(text)}.`);
    return [[name, Number(text)]];
  });
  return checkRecipe({ family, ...Object.fromEntries(given) });
}

function parametersOf(family: Family): Parameter[] {
  return ["length", ...FAMILIES[family].uses];
}

import { type Fields, writeFragment } from "../../model/link.js";
import { readFields, wholeNumber } from "../../model/syntax.js";
import {
  checkRecipe,
  FAMILIES,
  type Family,
  PARAMETERS,
  type Parameter,
  type Recipe,
} from "../../word/generators.js";
import { invalidOption } from "../../word/input-error.js";
import type { OtherReading } from "../../word/offers/offers.js";

/** Where words come from, other than the word field. */
export type Source = FileSource | RecipeSource;

export interface FileSource {
  readonly kind: "file" | "paste";
  /** Tells it from another of the same name, and from another reading of the same content. */
  readonly id: string;
  readonly name: string;
  readonly content: Blob;
  readonly readAs: "text" | "bytes" | OtherReading;
}

interface RecipeSource {
  readonly kind: "recipe";
  readonly id: string;
  readonly recipe: Recipe;
}

/** A file, or pasted text. */
export function fileSource(content: File | string, readAs: FileSource["readAs"]): FileSource {
  const id = newId();
  return typeof content === "string"
    ? { kind: "paste", id, name: "Pasted text", content: new Blob([content]), readAs }
    : { kind: "file", id, name: content.name, content, readAs };
}

export function recipeSource(recipe: Recipe): Source {
  return { kind: "recipe", id: writeFragment(writeRecipe(recipe)), recipe };
}

export function readAgain<S extends Source>(source: S, readAs: FileSource["readAs"]): S {
  return { ...source, id: newId(), readAs };
}

/** Not a count, since the history keeps its ids over a reload. */
function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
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
  return source.kind === "recipe" ? writeRecipe(source.recipe) : { file: source.name };
}

function writeRecipe(recipe: Recipe): Fields {
  const parameters = parametersOf(recipe.family).map((name) => [name, String(recipe[name])]);
  return { generate: recipe.family, ...Object.fromEntries(parameters) };
}

/** A link counts records from 1. */
export function readRecord(fields: Fields): number {
  return (wholeNumber.read(fields.record ?? "") ?? 1) - 1;
}

export function readRecipe(fields: Fields): Recipe {
  const { family } = checkRecipe({ family: fields.generate as Family });
  const syntaxes = Object.fromEntries(parametersOf(family).map((name) => [name, wholeNumber]));
  const { values, problems } = readFields<Record<string, number>>(fields, syntaxes, {});
  if (problems.length > 0) throw invalidOption(problems[0]);
  return checkRecipe({ family, ...values });
}

function parametersOf(family: Family): Parameter[] {
  return ["length", ...FAMILIES[family].uses];
}

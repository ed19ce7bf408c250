// Each expected error shows that a type is more than `any`.
import { type Analysis, InputError, load, readSequences, type Step } from "inverse-lyndon";
import { figure } from "inverse-lyndon/figure";

const lyndon = await load();
export const array: Uint32Array = lyndon.inverseLyndonArray("GATTACA", { alphabet: "TGCA" });
export const texts: string[] = [...lyndon.icfl("aababbaa")];
export const bytes: Uint8Array[] = [...lyndon.cfl(Uint8Array.of(1, 2))];
export const analysis: Analysis = lyndon.analyze([3, 1, 4], { mode: "standard" });
export const steps: Step[] = lyndon.trace("ab");
export const words: string[] = (await readSequences(Uint8Array.of(65))).records.map(
  ({ word }) => word,
);
export const svg: string = await figure({ word: "bababab", select: 2 }, "svg");
export const messageOf = (error: unknown): string =>
  error instanceof InputError ? error.message : "";

// @ts-expect-error: no such mode
lyndon.analyze("ab", { mode: "reverse" });
// @ts-expect-error: a number is no word
lyndon.lyndonArray(12);
// @ts-expect-error: nor is it a file
await readSequences(12);
// @ts-expect-error: no such format
await figure({ word: "ab" }, "gif");

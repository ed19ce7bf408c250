import type { SelectingSnapshot, SteppingSnapshot } from "../model/snapshot.js";
import { compare } from "./compare.js";
import type { SelectingView, SteppingView } from "./definition.js";
import { factors } from "./factors.js";
import { runs } from "./runs.js";
import { steps } from "./steps.js";
import { structure } from "./structure.js";

/** Every view, by its name in links and attributes, in the order of the tabs. */
export const VIEWS = { structure, steps, factors, compare, runs } satisfies Record<
  string,
  SelectingView<SelectingSnapshot> | SteppingView<SteppingSnapshot>
>;

export type View = keyof typeof VIEWS;

export const VIEW_NAMES = Object.keys(VIEWS) as View[];

export function hasSteps(name: string | undefined): boolean {
  return VIEW_NAMES.some((view) => view === name && VIEWS[view].hasSteps);
}

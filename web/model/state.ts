export * from "../state/state.js";
export { hasSteps, type View } from "../views/table.js";
export { readRange } from "./syntax.js";

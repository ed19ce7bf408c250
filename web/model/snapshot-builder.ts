export * from "../state/snapshot-builder.js";

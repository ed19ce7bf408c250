import { writeFragment } from "../model/link.js";
import { type State, writeState } from "../state/state.js";

/** Heads the lines with what they need, and the link that brings them back. A link is one line of ASCII. */
export function texSource(state: State, needs: string, lines: readonly string[]): string {
  const origin = `% Made by inverse-lyndon from ${writeFragment(writeState(state))}`;
  return `${[origin, `% ${needs}`, ...lines].join("\n")}\n`;
}

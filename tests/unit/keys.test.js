// `key` and `code` are what browsers report for each layout.
import { expect, test } from "vitest";
import { keyName } from "../../web/ui/keys.js";

test.each([
  ["US", { key: "n", code: "KeyN" }, "n"],
  ["Caps Lock", { key: "Q", code: "KeyQ" }, "q"],
  ["AZERTY, whose Q is elsewhere", { key: "q", code: "KeyA" }, "q"],
  ["Russian", { key: "й", code: "KeyQ" }, "q"],
  ["Russian with Shift", { key: "Т", code: "KeyN", shiftKey: true }, "n"],
  ["Russian bracket", { key: "х", code: "BracketLeft" }, "["],
  ["Russian, where the US has a full stop", { key: "ю", code: "Period" }, "."],
  ["Russian question mark", { key: "?", code: "Digit7", shiftKey: true }, "?"],
  ["Greek", { key: "γ", code: "KeyG" }, "g"],
  ["German ü, which is no bracket", { key: "ü", code: "BracketLeft" }, "ü"],
  ["German Mac, Option+5", { key: "[", code: "Digit5", altKey: true }, "["],
  ["French Mac", { key: "]", code: "Minus", altKey: true, shiftKey: true }, "]"],
  ["Italian Windows, AltGr", { key: "]", code: "BracketRight", altKey: true, ctrlKey: true }, "]"],
  ["a Mac's Back", { key: "[", code: "BracketLeft", metaKey: true }, "Ctrl+["],
  ["a shortcut on Russian", { key: "л", code: "KeyK", ctrlKey: true }, "Ctrl+k"],
  ["Alt and an arrow", { key: "ArrowLeft", code: "ArrowLeft", altKey: true }, "Alt+ArrowLeft"],
  ["an input method at work", { key: "n", code: "KeyN", isComposing: true }, ""],
])("%s", (_layout, event, name) => {
  expect(keyName(event)).toBe(name);
});

import { render } from "lit-html";
import type { Catalogue } from "../../deck/catalogue.js";
import { openDeckFile } from "../../deck/own-deck.js";
import type { Page } from "../../shell/page.js";
import { withEngine } from "../../shell/with-engine.js";
import { DeckEditor } from "./editor.js";
import { handoutOfDeck } from "./handout.js";
import "./editor.css";
import "./handout.css";

export function deckPage(catalogue: Catalogue): Page {
  return {
    name: "deck",
    title: "Slides",
    readsDeck: true,
    takeFile: openDeckFile,
    open: (root, signal) =>
      withEngine(root, signal, (core) => {
        const editor = new DeckEditor(root, core, catalogue, signal);
        return (route) => editor.open(route);
      }),
  };
}

export function handoutPage(catalogue: Catalogue): Page {
  return {
    name: "handout",
    title: "Handout",
    readsDeck: true,
    isUnlisted: true,
    open: (root, signal) =>
      withEngine(root, signal, (core) => ({ fields }) => {
        render(handoutOfDeck(fields, catalogue, core), root);
        scrollTo(0, 0);
      }),
  };
}

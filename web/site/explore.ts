import { html, render } from "lit-html";
import { writeFragment } from "../model/link.js";
import type { Attributes } from "../model/state.js";
import { fieldsOf, setAttributes, withOpeningWord } from "./linked-element.js";
import type { Page } from "./page.js";
import { presentButtons } from "./present/buttons.js";
import { exploreStage } from "./present/explore-stage.js";
import { offerStage } from "./present/present.js";
import { remember } from "./router.js";
import { ShareMenu } from "./share/share-menu.js";
import { applyTheme } from "./theme.js";

let explored: Attributes = withOpeningWord({});

/** What the reader last had on this page, for the pages that carry on from it. */
export function exploredState(): Attributes {
  return explored;
}

export const explorePage: Page = {
  name: undefined,
  title: "Explore",
  href: () => writeFragment(explored),
  open(root, signal) {
    const element = document.createElement("inverse-lyndon");
    // Buttons in the element's toolbar: each has slot="actions".
    const actions: HTMLElement[] = [new ShareMenu(element, signal).root, presentButtons()];
    element.append(...actions);
    element.addEventListener("change", (event) => {
      if (event.target !== element) return;
      explored = fieldsOf(element);
      remember(explored);
      if ("theme" in (event as CustomEvent).detail) applyTheme(element.theme);
    });
    offerStage(exploreStage(element), signal);
    render(html`${element}`, root);
    return ({ fields }) => {
      setAttributes(element, withOpeningWord(fields));
      explored = fieldsOf(element);
    };
  },
};

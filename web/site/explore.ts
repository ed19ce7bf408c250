import { type Fields, writeFragment } from "../model/link.js";
import type { Attributes } from "../model/state.js";
import { SOURCE_FIELDS } from "./files/source.js";
import { Workbench } from "./files/workbench.js";
import { fieldsOf, setAttributes, withOpeningWord } from "./linked-element.js";
import type { Page } from "./page.js";
import { presentButtons } from "./present/buttons.js";
import { exploreStage } from "./present/explore-stage.js";
import { offerStage } from "./present/present.js";
import { remember } from "./router.js";
import { ShareMenu } from "./share/share-menu.js";
import { applyTheme } from "./theme.js";

let explored: Attributes = withOpeningWord({});
/** The link to a long word, if the reader last had one here. */
let longWord: Fields | undefined;

/** What the reader last had on this page, for the pages that carry on from it. */
export function exploredState(): Attributes {
  return explored;
}

export const explorePage: Page = {
  name: undefined,
  title: "Explore",
  fields: [...SOURCE_FIELDS, "window"],
  href: () => writeFragment(longWord ?? explored),
  open(root, signal) {
    const element = document.createElement("inverse-lyndon");
    const workbench = new Workbench(root, element, signal, (link) => {
      longWord = link;
    });
    // Buttons in the element's toolbar: each has slot="actions".
    const actions: HTMLElement[] = [
      workbench.openButton,
      new ShareMenu(element, signal).root,
      presentButtons(),
    ];
    element.append(...actions);
    element.addEventListener("change", (event) => {
      if (event.target !== element) return;
      explored = fieldsOf(element);
      remember(explored);
      if ("theme" in (event as CustomEvent).detail) applyTheme(element.theme);
    });
    offerStage(exploreStage(element), signal);
    return ({ fields }) => {
      if (fields.file !== undefined || fields.generate !== undefined) {
        // The element keeps the last short word, for when the long one is closed.
        setAttributes(element, explored);
        workbench.showSource(fields);
        return;
      }
      setAttributes(element, withOpeningWord(fields));
      explored = fieldsOf(element);
      workbench.showElement();
    };
  },
};

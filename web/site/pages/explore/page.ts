import { type Fields, writeFragment } from "../../../model/link.js";
import type { Attributes } from "../../../model/state.js";
import { presentButtons } from "../../present/buttons.js";
import { offerStage } from "../../present/present.js";
import { fieldsOf, setAttributes, withOpeningWord } from "../../shell/linked-element.js";
import type { Page } from "../../shell/page.js";
import { remember, rememberAnew } from "../../shell/router.js";
import { chooseTheme, chosenTheme } from "../../shell/theme.js";
import { SOURCE_FIELDS } from "../../sources/source.js";
import { ShareMenu } from "./share/share-menu.js";
import { exploreStage } from "./stage.js";
import { Workbench } from "./workbench.js";

let explored: Attributes = withOpeningWord({});
/** The link to a long word, if the reader last had one here. */
let longWord: Fields | undefined;

/** What the reader last had on this page, for the pages that carry on from it. */
export function exploredState(): Attributes {
  return explored;
}

/** Whether that was a long word, which `exploredState` cannot hold. */
export function wasLongWord(): boolean {
  return longWord !== undefined;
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
    // Typing has the field's own undo. A word that an example replaces needs the Back button.
    let isTyping = false;
    for (const capture of [true, false]) {
      element.addEventListener(
        "input",
        () => {
          isTyping = capture;
        },
        { capture },
      );
    }
    element.addEventListener("change", ({ target, detail }) => {
      if (target !== element) return;
      explored = fieldsOf(element);
      if ("word" in detail && !isTyping) rememberAnew(explored);
      else remember(explored);
      if ("theme" in detail) chooseTheme(element.theme);
    });
    offerStage(exploreStage(element), signal);
    return ({ fields }) => {
      if (fields.file !== undefined || fields.generate !== undefined) {
        // The element keeps the last short word, for when the long one is closed.
        setAttributes(element, explored);
        workbench.showSource(fields);
        return;
      }
      const theme = chosenTheme() === "auto" ? undefined : chosenTheme();
      setAttributes(element, { theme, ...withOpeningWord(fields) });
      explored = fieldsOf(element);
      workbench.showElement();
    };
  },
};

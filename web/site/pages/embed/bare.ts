// embed.html: the element alone, set from the fragment, for hosts that allow only iframes.
import { readFragment } from "../../../model/link.js";
import { showProblems, strayFields } from "../../shell/link-problems.js";
import { setAttributes, withOpeningWord } from "../../shell/linked-element.js";
import { applyTheme, installTheme } from "../../shell/theme.js";
import "./bare.css";

const main = document.querySelector("main") as HTMLElement;
const element = document.createElement("inverse-lyndon");
let reported: number | undefined;
/** An open menu may hang below the element. */
let menuBottom = 0;

function showFragment(): void {
  const { fields, problems } = readFragment(location.hash);
  setAttributes(element, withOpeningWord(fields));
  applyTheme(element.theme);
  showProblems([...problems, ...strayFields(fields)]);
}

function reportHeight(): void {
  const height = Math.ceil(Math.max(main.getBoundingClientRect().height, menuBottom));
  if (height === reported || height === 0) return;
  reported = height;
  // Any page may frame this one, and a height is no secret.
  parent.postMessage({ type: "inverse-lyndon:height", height }, "*");
}

installTheme();
showFragment();
main.append(element);
addEventListener("hashchange", showFragment);
element.addEventListener("change", () => {
  applyTheme(element.theme);
  showProblems([]);
});
element.addEventListener("menu", ({ detail }) => {
  menuBottom = detail ? detail.bottom + scrollY : 0;
  reportHeight();
});
// Browsers hold back resize observers in a frame that is out of sight, so the first report is direct.
element.ready.then(() => {
  reportHeight();
  new ResizeObserver(reportHeight).observe(main);
});

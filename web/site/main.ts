import { html, nothing, render } from "lit-html";
import { writeFragment } from "../model/link.js";
import { readState } from "../state/state.js";
import { quote } from "../word/input-error.js";
import { isDeckFile } from "./deck/deck-file.js";
import { withoutDeck } from "./deck/deck-link.js";
import { addSlide, openDeckFile } from "./deck/own-deck.js";
import { SlideShow } from "./deck/slide-show.js";
import { catalogue, explore, PAGES } from "./pages.js";
import { installPresent } from "./present/present.js";
import { showProblems, strayFields } from "./shell/link-problems.js";
import type { Page } from "./shell/page.js";
import { onRouteChange, type Route, startRouter } from "./shell/router.js";
import { chooseTheme, chosenTheme, installTheme } from "./shell/theme.js";
import { acceptFiles } from "./sources/drop-and-paste.js";
import { messageBoard, showMessage, taskBoard } from "./sources/task.js";
import "./shell/site.css";
import "./shell/paper.css";

const [nav, main] = ["nav", "#page"].map(
  (selector) => document.querySelector(selector) as HTMLElement,
);
let opened: { page: Page; leave: AbortController; show: (route: Route) => void } | undefined;

const slideShow = new SlideShow(catalogue);

const pageOf = ({ fields }: Route) => PAGES.find(({ name }) => name === fields.page);

function followRoute(route: Route): void {
  const readsDeck = pageOf(route)?.readsDeck;
  if (readsDeck) slideShow.end();
  showRoute(readsDeck ? route : slideShow.follow(route));
}

function showRoute(route: Route): void {
  const fields = withoutDeck(route.fields);
  const found = pageOf(route);
  const page = found ?? explore;
  if (page !== opened?.page) {
    opened?.leave.abort();
    const leave = new AbortController();
    const root = document.createElement("div");
    main.replaceChildren(root);
    opened = { page, leave, show: page.open(root, leave.signal) };
    document.title =
      page === explore ? "The Inverse Lyndon Array" : `${page.title} · The Inverse Lyndon Array`;
  }
  chooseTheme(fields.theme === undefined ? chosenTheme() : readState(fields).state.theme);
  showMessage(undefined);
  opened.show(route);
  renderNavigation();
  showProblems([
    ...route.problems,
    ...(found
      ? strayFields(fields, page.fields)
      : [`The link names the page ${quote(fields.page)}, which does not exist.`]),
  ]);
}

function renderNavigation(): void {
  const link = (page: Page) =>
    html`<a href=${page.href?.() ?? writeFragment({ page: page.name })} aria-current=${page === opened?.page ? "page" : nothing}>${page.title}</a>`;
  render(PAGES.filter((page) => !page.isUnlisted).map(link), nav);
}

installTheme();
main.before(messageBoard, taskBoard);
installPresent(() => addSlide(catalogue));
acceptFiles(async (file) => {
  const take = opened?.page.takeFile ?? explore.takeFile;
  // Any other file starts to open at once.
  const isDeck = /\.json\b/i.test(file.name) && (await isDeckFile(file));
  return isDeck ? openDeckFile(file) : take(file);
});
onRouteChange(followRoute);
startRouter();
// Once the reader changes something, the address is rewritten and the old link's faults are gone.
main.addEventListener("change", () => showProblems([]));
// Links follow the state, but are only worth spelling out when the reader heads for them.
for (const type of ["pointerover", "pointerdown", "focusin"])
  nav.addEventListener(type, renderNavigation);

import { html, nothing, render } from "lit-html";
import { writeFragment } from "../model/link.js";
import { NAMES, readState } from "../model/state.js";
import { quote } from "../word/input-error.js";
import type { Page } from "./page.js";
import { PAGES } from "./pages.js";
import { currentRoute, onRouteChange, type Route } from "./router.js";
import { applyTheme, installTheme } from "./theme.js";
import "./site.css";

const [nav, messages, main] = ["nav", "#link-problems", "#page"].map(
  (selector) => document.querySelector(selector) as HTMLElement,
);
let opened: { page: Page; leave: AbortController; show: (route: Route) => void } | undefined;

function showRoute(route: Route): void {
  const { fields } = route;
  const found = PAGES.find(({ name }) => name === fields.page);
  const page = found ?? PAGES[0];
  if (page !== opened?.page) {
    opened?.leave.abort();
    const leave = new AbortController();
    const root = document.createElement("div");
    main.replaceChildren(root);
    opened = { page, leave, show: page.open(root, leave.signal) };
    document.title =
      page === PAGES[0] ? "The Inverse Lyndon Array" : `${page.title} · The Inverse Lyndon Array`;
  }
  if (fields.theme !== undefined) applyTheme(readState(fields).state.theme);
  opened.show(route);
  renderNavigation();
  showProblems([
    ...route.problems,
    ...(found
      ? strayFields(route, page)
      : [`The link names the page ${quote(fields.page)}, which does not exist.`]),
  ]);
}

/** A field that nothing reads is most likely the rest of a word with an unescaped & in it. */
function strayFields({ fields }: Route, page: Page): string[] {
  const known: string[] = ["page", ...NAMES, ...(page.fields ?? [])];
  return Object.keys(fields)
    .filter((name) => !known.includes(name))
    .map((name) => `The link has a field ${quote(name)} that means nothing here; it was ignored.`);
}

function showProblems(problems: readonly string[]): void {
  render(
    problems.map((text) => html`<p class="notice problem" role="alert">${text}</p>`),
    messages,
  );
}

function renderNavigation(): void {
  const link = (page: Page) =>
    html`<a href=${page.href?.() ?? writeFragment({ page: page.name })} aria-current=${page === opened?.page ? "page" : nothing}>${page.title}</a>`;
  render(PAGES.filter((page) => !page.isUnlisted).map(link), nav);
}

installTheme();
onRouteChange(showRoute);
showRoute(currentRoute());
// Once the reader changes something, the address is rewritten and the old link's faults are gone.
main.addEventListener("change", () => showProblems([]));
// Links follow the state, but are only worth spelling out when the reader heads for them.
for (const type of ["pointerover", "pointerdown", "focusin"])
  nav.addEventListener(type, renderNavigation);

// The one place that knows every page, and hands each what it needs of another.
import lessons from "compiled:lessons";
import { Catalogue } from "./deck/catalogue.js";
import type { Deck } from "./deck/deck.js";
import { deckOfJson } from "./deck/deck-file.js";
import lecture from "./deck/lecture.deck.json";
import { deckPage, handoutPage } from "./pages/deck/page.js";
import { embedPage } from "./pages/embed/page.js";
import { experimentsPage } from "./pages/experiments/page.js";
import { exploreHandout } from "./pages/explore/handout.js";
import { explorePage } from "./pages/explore/page.js";
import { lessonsPage } from "./pages/lessons/page.js";
import { practicePage } from "./pages/practice/page.js";
import type { Page } from "./shell/page.js";
import { createRunner } from "./worker/runner.js";

export const explore = { ...explorePage(createRunner), handout: exploreHandout };

const course: Deck = {
  title: "The Inverse Lyndon array: the whole course",
  slides: lessons.flatMap((lesson) =>
    lesson.screens.map(({ name, title }) => ({
      title,
      fields: { page: "lessons", lesson: lesson.name, screen: name },
    })),
  ),
};

export const catalogue = new Catalogue([explore, lessonsPage, practicePage], {
  lecture: deckOfJson(lecture),
  course,
});

/** In the order of the navigation. */
export const PAGES: readonly Page[] = [
  explore,
  lessonsPage,
  practicePage,
  deckPage(catalogue),
  handoutPage(catalogue),
  experimentsPage(createRunner(), explore.openFile),
  embedPage(explore.lastShown),
];

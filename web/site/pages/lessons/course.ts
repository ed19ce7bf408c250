import { html, render } from "lit-html";
import type { Core } from "../../../engine/core.js";
import type { Fields } from "../../../model/link.js";
import { notice } from "../../../ui/notice.js";
import { hasSteps } from "../../../views/table.js";
import { attempt, InputError } from "../../../word/input-error.js";
import { presentButtons } from "../../present/buttons.js";
import type { Stage } from "../../present/stage.js";
import { remember } from "../../shell/router.js";
import { contents } from "./contents.js";
import { ElementPicture } from "./element-picture.js";
import { IllustrationPicture } from "./illustration-picture.js";
import { ILLUSTRATIONS } from "./illustrations.js";
import type { LessonPicture, OnMove } from "./picture.js";
import { fieldsAt, type LessonPlace, neighbour, readPlace, wordAt } from "./place.js";
import { screenLayout } from "./screen-layout.js";

/** The Lessons page: the table of contents, or one screen. */
export class Course implements Stage {
  readonly #root: HTMLElement;
  readonly #core: Core;
  readonly #presentButtons = presentButtons();
  #shown: { place: LessonPlace; picture: LessonPicture } | undefined;

  constructor(root: HTMLElement, core: Core) {
    this.#root = root;
    this.#core = core;
  }

  open(fields: Fields): void {
    const { place, problems } = readPlace(fields);
    const before = this.#shown?.place.screen;
    const hadFocus = this.#root.contains(document.activeElement);
    this.#show(place, problems);
    if (place?.screen !== before) scrollTo(0, 0);
    // The link that was followed is gone.
    if (hadFocus && !this.#root.contains(document.activeElement))
      this.#root.querySelector("h2")?.focus({ preventScroll: true });
  }

  get slide(): Stage["slide"] {
    if (!this.#shown) return undefined;
    const { place, picture } = this.#shown;
    const word = picture instanceof ElementPicture ? wordAt(place) : "";
    return { name: `${place.lesson.name} ${place.screen.name} ${place.word}`, word };
  }

  step(direction: 1 | -1): boolean {
    return this.#shown?.picture.step(direction) ?? false;
  }

  turn(direction: 1 | -1, toItsEnd: boolean): void {
    const place = this.#shown && neighbour(this.#shown.place, direction);
    if (!place) return;
    const { show } = place.screen.picture;
    const isAtItsEnd = toItsEnd && (show in ILLUSTRATIONS || hasSteps(show));
    this.#move({ ...place, step: isAtItsEnd ? Number.POSITIVE_INFINITY : undefined });
  }

  focus(what: "picture" | "word"): void {
    const field = this.#root.querySelector<HTMLInputElement>(".word-field input");
    (what === "word" ? field : this.#shown?.picture)?.focus();
    if (what === "word") field?.select();
  }

  #move(place: LessonPlace): void {
    this.#show(place);
    remember(fieldsAt(place));
  }

  #show(place: LessonPlace | undefined, problems: readonly string[] = []): void {
    const layout = place ? this.#screen(place) : contents();
    if (!place) this.#shown = undefined;
    const alerts = problems.map((text) => notice({ text, isProblem: true }));
    render(html`${alerts}${layout}`, this.#root);
    document.title = `${place?.screen.title ?? "Lessons"} · The Inverse Lyndon Array`;
  }

  #screen(place: LessonPlace): unknown {
    const { lesson, screen } = place;
    const picture =
      this.#shown?.place.screen === screen ? this.#shown.picture : this.#pictureFor(place);
    this.#shown = { place, picture };
    const told = attempt(() => picture.show(this.#core, place));
    const message =
      told instanceof InputError
        ? notice({ text: told.message, isProblem: true })
        : told && notice({ text: told });
    const type = (word: string): void =>
      this.#move({ lesson, screen, word: word === screen.picture.word ? undefined : word });
    return screenLayout({ place, picture, message, presentButtons: this.#presentButtons, type });
  }

  #pictureFor({ screen }: LessonPlace): LessonPicture {
    const onMove: OnMove = (change) => {
      if (this.#shown) this.#move({ ...this.#shown.place, ...change });
    };
    return screen.picture.show in ILLUSTRATIONS
      ? new IllustrationPicture(onMove)
      : new ElementPicture(onMove);
  }
}

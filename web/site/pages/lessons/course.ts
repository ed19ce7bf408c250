import { html, render } from "lit-html";
import type { Core } from "../../../engine/core.js";
import type { Fields } from "../../../model/link.js";
import { notice } from "../../../ui/notice.js";
import { attempt, InputError } from "../../../word/input-error.js";
import type { Reply } from "../../illustrations/question.js";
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
import { type ScreenMoment, ScreenScript } from "./script.js";

interface ShownScreen {
  readonly place: LessonPlace;
  readonly picture: LessonPicture;
  /** Of the last word that the picture could take. */
  readonly script: ScreenScript;
  readonly moment: ScreenMoment;
}

/** The Lessons page: the table of contents, or one screen. */
export class Course implements Stage {
  readonly #root: HTMLElement;
  readonly #core: Core;
  readonly #presentButtons = presentButtons();
  #shown: ShownScreen | undefined;
  #tried: readonly Reply[] = [];
  /** The last word that the reader brought. */
  #ownWord: string | undefined;
  /** Where the reader began to type. Half a word may have nothing to ask, so it is no guide. */
  #typedFrom: Pick<ShownScreen, "place" | "moment"> | undefined;

  constructor(root: HTMLElement, core: Core) {
    this.#root = root;
    this.#core = core;
  }

  open(fields: Fields): void {
    const { place, problems } = readPlace(fields);
    const before = this.#shown?.place.screen;
    const hadFocus = this.#root.contains(document.activeElement);
    this.#tried = [];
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

  /** One press. Once all is told and the reader has moved the player, a press moves that. */
  step(direction: 1 | -1): boolean {
    if (!this.#shown) return false;
    const { place, picture, script, moment } = this.#shown;
    if (moment.isLast && place.step !== undefined && place.screen.picture.focus !== "end")
      return picture.step(direction);
    const stage = moment.stage + direction;
    if (stage < 0 || stage > script.lastStage) return false;
    if (script.asksAt(stage)) this.#tried = [];
    this.#move({ ...place, stage, step: undefined, select: undefined });
    return true;
  }

  turn(direction: 1 | -1, toItsEnd: boolean): void {
    const place = this.#shown && neighbour(this.#shown.place, direction);
    if (!place) return;
    this.#move({
      ...place,
      stage: toItsEnd ? new ScreenScript(this.#core, place).lastStage : undefined,
    });
  }

  focus(what: "picture" | "word"): void {
    const field = this.#root.querySelector<HTMLInputElement>(".word-field input");
    (what === "word" ? field : this.#shown?.picture)?.focus();
    if (what === "word") field?.select();
  }

  #move(place: LessonPlace): void {
    this.#show(place);
    if (this.#shown) remember(fieldsAt(place, this.#shown.script.lastStage));
  }

  #show(place: LessonPlace | undefined, problems: readonly string[] = []): void {
    this.#typedFrom = undefined;
    const layout = place ? this.#screen(place) : contents();
    if (!place) this.#shown = undefined;
    const alerts = problems.map((text) => notice({ text, isProblem: true }));
    render(html`${alerts}${layout}`, this.#root);
    document.title = `${place?.screen.title ?? "Lessons"} · The Inverse Lyndon Array`;
  }

  #screen(place: LessonPlace): unknown {
    const before = this.#shown?.place.screen === place.screen ? this.#shown : undefined;
    const made = this.#scriptFor(place);
    const isRefused = made instanceof InputError;
    const script = isRefused
      ? (before?.script ?? new ScreenScript(this.#core, { ...place, word: undefined }))
      : made;
    const moment = isRefused && before ? before.moment : script.at(place);
    const picture = before?.picture ?? this.#pictureFor(place);
    this.#shown = { place, picture, script, moment };
    this.#ownWord = place.word || this.#ownWord;
    picture.show(moment.figure, moment.question !== undefined);

    const text = isRefused ? made.message : script.subject.notice;
    return screenLayout({
      place,
      picture,
      moment,
      message: text && notice({ text, isProblem: isRefused }),
      presentButtons: this.#presentButtons,
      ownWord: this.#ownWord,
      tried: this.#tried,
      type: (word) => this.#type(word),
      choose: (choice) => this.#choose(choice),
      restart: () => this.#restart(),
      press: (direction) => this.#press(direction),
    });
  }

  #scriptFor(place: LessonPlace): ScreenScript | InputError {
    const script = this.#shown?.script;
    if (script?.screen === place.screen && script.word === wordAt(place)) return script;
    return attempt(
      () => new ScreenScript(this.#core, place, matchMedia("(width < 40rem)").matches),
    );
  }

  #pictureFor({ screen }: LessonPlace): LessonPicture {
    const onMove: OnMove = ({ step, select }) => {
      if (!this.#shown) return;
      const { place, script, moment } = this.#shown;
      const stage = step === undefined ? moment.stage : script.stageReached(moment.stage, step);
      this.#move({ ...place, stage, step, select });
    };
    return screen.picture.show in ILLUSTRATIONS
      ? new IllustrationPicture(onMove)
      : new ElementPicture(onMove);
  }

  /** An open question is put again about the new word; an answer on show stays an answer. */
  #type(text: string): void {
    if (!this.#shown) return;
    const { place: before, moment } = this.#typedFrom ?? this.#shown;
    const word = text === before.screen.picture.word ? undefined : text;
    const place = { lesson: before.lesson, screen: before.screen, word };
    const script = this.#scriptFor(place);
    this.#tried = [];
    const isUnpressed = moment.stage === 0 && before.step === undefined;
    if (script instanceof InputError) this.#move(place);
    else if (moment.question) this.#move({ ...place, stage: script.firstQuestion });
    else this.#move(isUnpressed ? place : { ...place, ...script.answerLike(moment) });
    this.#typedFrom = { place: before, moment };
  }

  #choose(choice: Reply): void {
    this.#tried = [...this.#tried, choice];
    if (choice.fault) {
      this.#show(this.#shown?.place);
      // The reason makes the question's box taller.
      this.#root.querySelector(".ask")?.scrollIntoView({ block: "nearest" });
    } else this.#press(1);
  }

  #restart(): void {
    if (!this.#shown) return;
    const { lesson, screen, word } = this.#shown.place;
    this.#tried = [];
    this.#move({ lesson, screen, word });
    this.#focusNextPress();
  }

  #press(direction: 1 | -1): void {
    this.step(direction);
    this.#focusNextPress();
  }

  /** The button that was pressed may be gone. */
  #focusNextPress(): void {
    const next = this.#root.querySelector<HTMLElement>(".onward .primary, .ask");
    next?.focus({ preventScroll: true });
    next?.closest(".ask")?.scrollIntoView({ block: "nearest" });
  }
}

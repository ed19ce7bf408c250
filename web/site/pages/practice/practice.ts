import { html, nothing, render, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import type { Core } from "../../../engine/core.js";
import { type Fields, writeFragment } from "../../../model/link.js";
import { choice, dropdown } from "../../../ui/choice.js";
import { type NoticeContent, notice } from "../../../ui/notice.js";
import { prose } from "../../../ui/prose.js";
import { range } from "../../illustrations/short-word.js";
import { presentButtons } from "../../present/buttons.js";
import type { Stage } from "../../present/stage.js";
import { copyLink } from "../../shell/copy-link.js";
import { remember } from "../../shell/router.js";
import {
  exerciseAfter,
  faultOfWord,
  fieldsOfExercise,
  MOST_ON_A_SHEET,
  readExercise,
  type Sheet,
} from "./exercise.js";
import { nameOf, printedSheet, taskOf } from "./paper.js";
import type { ExerciseTask } from "./task.js";

// biome-ignore format: a table
const LABELS = {
  task: [["array", "Fill in λ⁻¹"], ["icfl", "Cut into ICFL"]],
  level: [["easy", "Easy"], ["medium", "Medium"], ["hard", "Hard"]],
} as const;
const COUNTS = range(1, MOST_ON_A_SHEET + 1).map((count) => `Sheet of ${count}`);
const PREDICT = "#word=dabadabdabdadac&view=steps&step=41&predict=";

/** The Practice page. On paper it is a sheet of exercises, and then their solutions. */
export class Practice implements Stage {
  readonly #root: HTMLElement;
  readonly #core: Core;
  readonly #presentButtons = presentButtons();
  /** Answers survive a visit to another exercise, or to a lesson. */
  static readonly #tasks = new Map<string, ExerciseTask>();
  #exercise = readExercise({}).exercise;
  #problems: readonly string[] = [];
  /** In the word's field. The exercise keeps the last word that it could take. */
  #typed = "";
  #isChecked = false;
  #showsSolution = false;
  #copied: NoticeContent | undefined;

  constructor(root: HTMLElement, core: Core) {
    this.#root = root;
    this.#core = core;
  }

  open(fields: Fields): void {
    ({ exercise: this.#exercise, problems: this.#problems } = readExercise(fields));
    this.#isChecked = this.#showsSolution = false;
    this.#typed = fields.word ?? "";
    this.#copied = undefined;
    this.#render();
  }

  get slide(): Stage["slide"] {
    return { name: `${this.#link()} ${this.#isChecked} ${this.#showsSolution}`, word: "" };
  }

  step(direction: 1 | -1): boolean {
    if (this.#showsSolution === direction > 0) return false;
    this.#showsSolution = direction > 0;
    this.#render();
    return true;
  }

  turn(direction: 1 | -1): void {
    const before = { ...this.#exercise, word: "", seed: Math.max(0, this.#exercise.seed - 1) };
    const fields = fieldsOfExercise(direction > 0 ? exerciseAfter(this.#exercise) : before);
    this.open(fields);
    remember(fields);
  }

  focus(what: "picture" | "word"): void {
    this.#root.querySelector<HTMLElement>(what === "word" ? ".own-word input" : "h2")?.focus();
  }

  #link(change: Partial<Sheet> = {}): string {
    return writeFragment(fieldsOfExercise({ ...this.#exercise, ...change }));
  }

  #task(): ExerciseTask {
    const key = this.#link({ count: 1 });
    const task = Practice.#tasks.get(key) ?? taskOf(this.#core, this.#exercise);
    Practice.#tasks.set(key, task);
    return task;
  }

  #type(text: string): void {
    const word = text.trim();
    const fault = faultOfWord(word);
    this.#typed = text;
    this.#problems = fault ? [fault] : [];
    this.#isChecked = this.#showsSolution = false;
    this.#change(fault ? {} : { word });
  }

  #change(change: Partial<Sheet>): void {
    this.#exercise = { ...this.#exercise, ...change };
    remember(fieldsOfExercise(this.#exercise));
    this.#render();
  }

  #render(): void {
    const task = this.#task();
    const check =
      (isChecked: boolean) =>
      (event: Event): void => {
        if (isChecked) event.preventDefault();
        this.#isChecked = isChecked;
        this.#render();
      };
    const number = html`<small>${nameOf(this.#exercise)}</small>`;
    const page = html`
      <div class="practice ${this.#showsSolution ? "solved" : ""}">
        ${this.#bar()}
        ${this.#problems.map((text) => notice({ text, isProblem: true }))}
        <div aria-live="polite">${this.#copied && notice(this.#copied)}</div>
        <form class="worksheet" @submit=${check(true)} @input=${check(false)}>
          <h2 tabindex="-1">${task.title} ${number}</h2>
          <p class="instructions">${task.instructions} <a href=${task.lesson}>See the lesson.</a></p>
          ${keyed(task, task.answer(this.#isChecked))}
          <p class="actions">
            <button class="primary">Check</button>
            <button type="button" aria-expanded=${this.#showsSolution} @click=${() => this.step(this.#showsSolution ? -1 : 1)}>Solution</button>
            <a class="button" href=${this.#link(exerciseAfter(this.#exercise))}>Next exercise</a>
          </p>
          <div role="status">${this.#isChecked ? feedback(task) : nothing}</div>
        </form>
        <section class="solution"><h2>Solution ${number}</h2>${task.solution()}${task.reasons()}</section>
        <p class="more">To practise the algorithm itself, <a href=${PREDICT}>predict its steps</a>.</p>
      </div>
      ${printedSheet(this.#core, this.#exercise)}`;
    render(page, this.#root);
  }

  #bar(): TemplateResult {
    const go = (change: Partial<Sheet>): void => location.assign(this.#link(change));
    const copy = async (): Promise<void> => {
      const fields = fieldsOfExercise(this.#exercise);
      remember(fields);
      this.#copied = await copyLink(fields);
      this.#render();
    };
    return html`
      <nav class="practice-bar" aria-label="Exercises">
        ${choice("Task", LABELS.task, this.#exercise.task, (task) => go({ task }))}
        ${choice("Level", LABELS.level, this.#exercise.word ? "" : this.#exercise.level, (level) => level && go({ level, word: "" }))}
        <label class="own-word">Own word
          <input .value=${live(this.#typed)} spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off"
            @input=${({ target }: Event) => this.#type((target as HTMLInputElement).value)}
            @keydown=${({ key }: KeyboardEvent) => key === "Enter" && this.focus("picture")}>
        </label>
        <span class="sharing">
          <button @click=${copy}>Copy link</button>
          ${dropdown("Exercises on the sheet", COUNTS, this.#exercise.count - 1, (index) => this.#change({ count: index + 1 }))}
          <button @click=${() => print()}>Print</button>
        </span>
        ${this.#presentButtons}
      </nav>`;
  }
}

function feedback(task: ExerciseTask): TemplateResult {
  const { isSolved, summary, reasons } = task.feedback();
  return html`
    <div class="feedback ${isSolved ? "right" : ""}">
      <p><b>${summary}</b></p>
      ${reasons.length > 0 ? html`<ul>${reasons.map((reason) => html`<li>${prose(reason)}</li>`)}</ul>` : nothing}
    </div>`;
}

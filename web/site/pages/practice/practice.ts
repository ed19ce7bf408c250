import { html, nothing, render, type TemplateResult } from "lit-html";
import type { Core } from "../../../engine/core.js";
import { type Fields, writeFragment } from "../../../model/link.js";
import { choice } from "../../../ui/choice.js";
import { type NoticeContent, notice } from "../../../ui/notice.js";
import { prose } from "../../../ui/prose.js";
import { ShortWord } from "../../illustrations/short-word.js";
import { presentButtons } from "../../present/buttons.js";
import type { Stage } from "../../present/stage.js";
import { copyLink } from "../../shell/copy-link.js";
import { remember } from "../../shell/router.js";
import { ArrayTask } from "./array-task.js";
import { CutsTask } from "./cuts-task.js";
import { type Exercise, fieldsOfExercise, LAST_SEED, readExercise, wordFor } from "./exercise.js";
import type { ExerciseTask } from "./task.js";

// biome-ignore format: a table
const LABELS = {
  task: [["array", "Fill in λ⁻¹"], ["icfl", "Cut into ICFL"]],
  level: [["easy", "Easy"], ["medium", "Medium"], ["hard", "Hard"]],
} as const;
const PREDICT = "#word=dabadabdabdadac&view=steps&step=41&predict=";

/** The Practice page. On paper it is a worksheet, and then its solution. */
export class Practice implements Stage {
  readonly #root: HTMLElement;
  readonly #core: Core;
  readonly #presentButtons = presentButtons();
  /** Answers survive a visit to another exercise, or to a lesson. */
  static readonly #tasks = new Map<string, ExerciseTask>();
  #exercise = readExercise({}).exercise;
  #problems: readonly string[] = [];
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
    const seed = Math.max(0, Math.min(this.#exercise.seed + direction, LAST_SEED));
    const fields = fieldsOfExercise({ ...this.#exercise, seed });
    this.open(fields);
    remember(fields);
  }

  focus(what: "picture" | "word"): void {
    this.#root.querySelector<HTMLElement>(what === "word" ? "form input" : "h2")?.focus();
  }

  #link(change: Partial<Exercise> = {}): string {
    return writeFragment(fieldsOfExercise({ ...this.#exercise, ...change }));
  }

  #task(): ExerciseTask {
    let task = Practice.#tasks.get(this.#link());
    if (!task) {
      const word = new ShortWord(this.#core, wordFor(this.#core, this.#exercise));
      task = this.#exercise.task === "array" ? new ArrayTask(word) : new CutsTask(word);
      Practice.#tasks.set(this.#link(), task);
    }
    return task;
  }

  #render(): void {
    const task = this.#task();
    const { level, seed } = this.#exercise;
    const check =
      (isChecked: boolean) =>
      (event: Event): void => {
        if (isChecked) event.preventDefault();
        this.#isChecked = isChecked;
        this.#render();
      };
    const number = html`<small>Exercise ${seed}, ${level}</small>`;
    const page = html`
      ${this.#problems.map((text) => notice({ text, isProblem: true }))}
      <div class="practice ${this.#showsSolution ? "solved" : ""}">
        ${this.#bar()}
        <div aria-live="polite">${this.#copied && notice(this.#copied)}</div>
        <form class="worksheet" @submit=${check(true)} @input=${check(false)}>
          <p class="name">Name</p>
          <h2 tabindex="-1">${task.title} ${number}</h2>
          <p class="instructions">${task.instructions} <a href=${task.lesson}>See the lesson.</a></p>
          ${task.answer(this.#isChecked)}
          <p class="actions">
            <button class="primary">Check</button>
            <button type="button" aria-expanded=${this.#showsSolution} @click=${() => this.step(this.#showsSolution ? -1 : 1)}>Solution</button>
            <a class="button" href=${this.#link({ seed: seed === LAST_SEED ? 0 : seed + 1 })}>Next exercise</a>
          </p>
          <div role="status">${this.#isChecked ? feedback(task) : nothing}</div>
          <p class="working">Your working</p>
        </form>
        <section class="solution"><h2>Solution ${number}</h2>${task.solution()}</section>
        <p class="more">To practise the algorithm itself, <a href=${PREDICT}>predict its steps</a>.</p>
      </div>`;
    render(page, this.#root);
  }

  #bar(): TemplateResult {
    const go = (change: Partial<Exercise>): void => location.assign(this.#link(change));
    const copy = async (): Promise<void> => {
      const fields = fieldsOfExercise(this.#exercise);
      remember(fields);
      this.#copied = await copyLink(fields);
      this.#render();
    };
    return html`
      <nav class="practice-bar" aria-label="Exercises">
        ${choice("Task", LABELS.task, this.#exercise.task, (task) => go({ task }))}
        ${choice("Level", LABELS.level, this.#exercise.level, (level) => go({ level }))}
        <span class="handout">
          <button @click=${copy}>Copy link</button>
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

// Exercises on paper: a sheet of them, and one in the handout of a deck.
import { html, type TemplateResult } from "lit-html";
import type { Core } from "../../../engine/core.js";
import type { Fields } from "../../../model/link.js";
import { invalidOption } from "../../../word/input-error.js";
import { ShortWord } from "../../illustrations/short-word.js";
import type { Handout } from "../../shell/page.js";
import { ArrayTask } from "./array-task.js";
import { CutsTask } from "./cuts-task.js";
import { type Exercise, exercisesOn, readExercise, type Sheet, wordFor } from "./exercise.js";
import type { ExerciseTask } from "./task.js";

export function taskOf(core: Core, exercise: Exercise): ExerciseTask {
  const word = new ShortWord(core, wordFor(core, exercise));
  return exercise.task === "array" ? new ArrayTask(word) : new CutsTask(word);
}

export function nameOf({ level, seed, word }: Exercise): string {
  return word ? "Own word" : `Exercise ${seed}, ${level}`;
}

/** Blank whatever has been typed. It shows only in print, in place of the page. */
export function printedSheet(core: Core, sheet: Sheet): TemplateResult {
  const exercises = exercisesOn(core, sheet);
  const tasks = exercises.map((exercise) => taskOf(core, exercise));
  const section = (index: number, content: unknown): TemplateResult =>
    html`<section><h3>${sheet.count > 1 ? `${index + 1}.` : ""} <small>${nameOf(exercises[index])}</small></h3>${content}</section>`;
  return html`
    <div class="printed-sheet for-paper">
      <p class="name">Name</p>
      <h2>${tasks[0].title}</h2>
      <p>${tasks[0].instructions}</p>
      ${tasks.map((task, index) => section(index, task.blank()))}
      ${sheet.count === 1 ? html`<p class="working">Your working</p>` : ""}
      <div class="solutions">
        <h2>${sheet.count > 1 ? "Solutions" : "Solution"}</h2>
        ${tasks.map((task, index) => section(index, [task.solution(), task.reasons()]))}
      </div>
    </div>`;
}

export function exerciseHandout(fields: Fields, core: Core): Handout {
  const { exercise, problems } = readExercise(fields);
  if (problems.length > 0) throw invalidOption(problems[0]);
  const task = taskOf(core, exercise);
  return {
    title: task.title,
    body: html`<p>${task.instructions}</p>${task.blank()}`,
    answer: [task.solution(), task.reasons()],
  };
}

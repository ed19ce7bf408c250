import lessons from "compiled:lessons";
import { html, type TemplateResult } from "lit-html";
import type { Lesson } from "./lesson.js";
import { linkTo } from "./place.js";

export function contents(): TemplateResult {
  const opening = (lesson: Lesson): string => linkTo({ lesson, screen: lesson.screens[0] });
  const entry = (lesson: Lesson): TemplateResult => html`
    <li>
      <h3><a href=${opening(lesson)}>${lesson.title}</a></h3>
      <div class="summary" .innerHTML=${lesson.summary}></div>
      <ul>${lesson.screens.map((screen) => html`<li><a href=${linkTo({ lesson, screen })}>${screen.title}</a></li>`)}</ul>
    </li>`;
  return html`
    <div class="contents">
      <div class="opening">
        <div>
          <h2 tabindex="-1">From dictionary order to the Inverse Lyndon array</h2>
          <p>You need to know nothing about Lyndon words. Each screen has one idea, asks before it tells, and works on any word you type.</p>
        </div>
        <a class="button primary" href=${opening(lessons[0])}>Start the course</a>
      </div>
      <ol>${lessons.map(entry)}</ol>
      <p class="for-teaching">Teaching this? <a href="#page=lessons&route=lecture">Give the 45-minute lecture</a>,
        <a href="#page=deck&route=lecture">see or change its slides</a>, or <a href="#page=handout&route=course">print the course</a>.</p>
    </div>`;
}

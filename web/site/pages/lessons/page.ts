import { offerStage } from "../../present/present.js";
import type { Page } from "../../shell/page.js";
import { withEngine } from "../../shell/with-engine.js";
import { Course } from "./course.js";
import { screenHandout } from "./handout.js";
import "./asking.css";
import "./contents.css";
import "./illustration.css";
import "./course.css";
import "./formulas.css";
import "./handout.css";
import "./slide.css";

export const lessonsPage: Page = {
  name: "lessons",
  title: "Lessons",
  fields: ["lesson", "screen", "stage"],
  handout: screenHandout,
  open: (root, signal) =>
    withEngine(root, signal, (core) => {
      const course = new Course(root, core);
      offerStage(course, signal);
      return ({ fields }) => course.open(fields);
    }),
};

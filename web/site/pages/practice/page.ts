import { offerStage } from "../../present/present.js";
import type { Page } from "../../shell/page.js";
import { withEngine } from "../../shell/with-engine.js";
import { exerciseHandout } from "./paper.js";
import { Practice } from "./practice.js";
import "./word-row.css";
import "./practice.css";
import "./paper.css";

export const practicePage: Page = {
  name: "practice",
  title: "Practice",
  fields: ["task", "level", "seed", "count"],
  handout: exerciseHandout,
  open: (root, signal) =>
    withEngine(root, signal, (core) => {
      const practice = new Practice(root, core);
      offerStage(practice, signal);
      return ({ fields }) => practice.open(fields);
    }),
};

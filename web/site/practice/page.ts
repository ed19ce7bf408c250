import type { Page } from "../page.js";
import { offerStage } from "../present/present.js";
import { withEngine } from "../with-engine.js";
import { Practice } from "./practice.js";
import "./word-row.css";
import "./practice.css";
import "./worksheet.css";

export const practicePage: Page = {
  name: "practice",
  title: "Practice",
  fields: ["task", "level", "seed"],
  open: (root, signal) =>
    withEngine(root, signal, (core) => {
      const practice = new Practice(root, core);
      offerStage(practice, signal);
      return ({ fields }) => practice.open(fields);
    }),
};

export * from "../state/notices.js";

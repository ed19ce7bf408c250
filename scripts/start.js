// npm start: builds, and serves the site as the installed command does.
import "./build.js";

await import(new URL("../dist/command.js", import.meta.url).href);

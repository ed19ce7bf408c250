import { buildWasm } from "./build-core.js";
import { setUp } from "./setup.js";

setUp();
buildWasm();
// Imported late: it needs the packages that set-up installs.
const { bundleAll } = await import("./bundle.js");
await bundleAll();

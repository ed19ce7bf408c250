import { buildWasm } from "./build-core.js";
import { setUp } from "./setup.js";

setUp();
buildWasm();
// Imported late: they need the packages that set-up installs.
const { bundleAll } = await import("./bundle.js");
const { writeManifest } = await import("./manifest.js");
await bundleAll();
await writeManifest();

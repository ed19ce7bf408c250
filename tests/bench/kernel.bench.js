// npm run bench -- kernel [FILE…]: the kernel against its rivals, natively and in Node.
import { inputKinds } from "./kernel/input-kinds.js";
import { buildNativeBench } from "./kernel/measure.js";
import { againstRivals } from "./kernel/typical.js";
import { printTargets } from "./report.js";

buildNativeBench();
const targets = await againstRivals(process.argv.slice(2));
await inputKinds();
printTargets(targets, "Ratios are geometric means.");

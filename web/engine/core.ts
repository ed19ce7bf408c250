import createModule from "compiled:glue";
import base64 from "compiled:wasm";
import { type CompiledCore, type Core, coreOf } from "./bindings.js";
import { unpack } from "./unpack.js";

export { type Core, PARTS, type RootedRuns, type WordOrder } from "./bindings.js";

let loading: Promise<Core> | undefined;

/** One instance serves the whole page. A failure is not cached. */
export function loadCore(): Promise<Core> {
  loading ??= instantiate().catch((cause: unknown) => {
    loading = undefined;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`WebAssembly could not start: ${reason}`, { cause });
  });
  return loading;
}

/** The glue is handed the bytes: left to itself it would fetch them, which strict hosts forbid. */
async function instantiate(): Promise<Core> {
  const packed = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  const module = await WebAssembly.compile(unpack(packed));
  return new Promise((resolve, reject) => {
    createModule({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports)
          .then((instance) => receive(instance, module))
          .catch(reject);
        return {};
      },
    }).then((bindings) => resolve(coreOf(bindings as CompiledCore)), reject);
  });
}

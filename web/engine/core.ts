import createModule from "compiled:glue";
import base64 from "compiled:wasm";
import type { Ranks } from "../word/ranks.js";
import type { Analysis } from "./analysis.js";

/** The functions of wasm/bindings.cpp. They trust their input. */
export interface Core {
  lambda(ranks: Ranks, inverse: boolean): Uint32Array;
  cuts(ranks: Ranks, inverse: boolean): Uint32Array;
  analyze(ranks: Ranks, inverse: boolean): Analysis;
  traceLce(ranks: Ranks, inverse: boolean): Int32Array;
  traceFactors(ranks: Ranks, inverse: boolean): Int32Array;
}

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
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const module = await WebAssembly.compile(bytes);
  return new Promise((resolve, reject) => {
    createModule({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports)
          .then((instance) => receive(instance, module))
          .catch(reject);
        return {};
      },
    }).then((core) => resolve(core as Core), reject);
  });
}

// What scripts/build-core.js leaves in build/wasm; vite.config.js maps the names.

declare module "compiled:glue" {
  export default function createModule(options: {
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ): object;
  }): Promise<unknown>;
}

declare module "compiled:wasm" {
  const base64: string;
  export default base64;
}

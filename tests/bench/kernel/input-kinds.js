// What it costs to pass one word in each of the forms that the engine takes.
import { load } from "../../../dist/lib/index.js";
import { printTable } from "../report.js";
import { bestOf, timeCall } from "./measure.js";
import { generate, seededRandom } from "./words.js";

export async function inputKinds() {
  const lyndon = await load();
  const bytes = generate({ length: 2e6, sigma: 4 });
  const textFrom = (letters) => Array.from(bytes, (byte) => letters[byte - 97]).join("");
  const random = seededRandom(1);
  const kinds = Object.entries({
    "`Uint8Array`": [bytes],
    "ASCII string": [textFrom("ACGT")],
    "ASCII string with `alphabet`": [textFrom("ACGT"), { alphabet: "TGCA" }],
    "Greek string": [textFrom("αβγδ")],
    "Greek string with `alphabet`": [textFrom("αβγδ"), { alphabet: "δγβα" }],
    "Emoji string": [textFrom([..."🍇🍈🍉🍊"])],
    "`Uint16Array`": [Uint16Array.from(bytes, (byte) => byte * 500)],
    "`Uint32Array`": [Uint32Array.from(bytes, (byte) => byte * 2 ** 25)],
    "Plain array": [Array.from(bytes)],
    "`Uint32Array`, σ = 100,000 (Algorithm 1)": [Uint32Array.from(bytes, () => random() * 1e5)],
  });
  const call = (args) => timeCall(bytes, () => lyndon.inverseLyndonArray(...args));
  const times = bestOf(8, () =>
    Object.fromEntries(kinds.map(([name, args]) => [name, call(args)])),
  );
  printTable(
    "`inverseLyndonArray` on 2,000,000 random symbols, σ = 4",
    ["Given as", "ns a symbol"],
    Object.entries(times),
  );
}

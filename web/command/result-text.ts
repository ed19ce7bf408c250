// One record's result as tab-separated text or as JSON, in pieces of a modest size.
import type { Engine, Factorization, Word } from "inverse-lyndon";

export type RecordResult =
  | { readonly key: "array" | "lengths"; readonly numbers: Uint32Array }
  | { readonly key: "factors"; readonly factors: Factorization<Word> }
  | { readonly key: "runs"; readonly runs: ReturnType<Engine["runs"]> };

/** Numbers or characters a piece. */
const BATCH = 4096;

export function* asText(label: string, result: RecordResult): Generator<string> {
  const head = label && `${label}\t`;
  if (result.key === "runs") {
    yield* joined(result.runs, "", (run) => `${head}${run.start}\t${run.end}\t${run.period}\n`);
    return;
  }
  yield head;
  if (result.key === "factors") yield* joined(result.factors, " ", factorText);
  else yield* joinedNumbers(result.numbers, " ");
  yield "\n";
}

export function* asJson(about: object, result: RecordResult): Generator<string> {
  yield `${JSON.stringify(about).slice(0, -1)},"${result.key}":[`;
  if (result.key === "runs") yield* joined(result.runs, ",", (run) => JSON.stringify(run));
  else if (result.key === "factors") {
    yield* joined(result.factors, ",", factorJson);
    yield '],"cuts":[';
    yield* joinedNumbers(result.factors.cuts, ",");
  } else yield* joinedNumbers(result.numbers, ",");
  yield "]}";
}

function factorText(factor: Word): string {
  return typeof factor === "string" ? escaped(factor) : factor.join(",");
}

function factorJson(factor: Word): string {
  return typeof factor === "string" ? JSON.stringify(factor) : `[${factor.join(",")}]`;
}

const ESCAPES: Record<string, string> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** In forms that Bash's `printf %b` undoes. */
function escaped(text: string): string {
  return text.replace(/[\\\s\p{Cc}]/gu, (symbol) => {
    const code = symbol.charCodeAt(0);
    const [prefix, digits] = code < 128 ? ["\\x", 2] : ["\\u", 4];
    return ESCAPES[symbol] ?? prefix + code.toString(16).padStart(digits, "0");
  });
}

function* joined<T>(
  items: Iterable<T>,
  separator: string,
  write: (item: T) => string,
): Generator<string> {
  let piece = "";
  let count = 0;
  for (const item of items) {
    piece += (count++ > 0 ? separator : "") + write(item);
    if (piece.length < BATCH) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

function* joinedNumbers(numbers: Uint32Array, separator: string): Generator<string> {
  for (let from = 0; from < numbers.length; from += BATCH)
    yield (from > 0 ? separator : "") + numbers.subarray(from, from + BATCH).join(separator);
}

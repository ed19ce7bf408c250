import { expect, test } from "vitest";
import { analysisColumns, arraysCsv } from "../../web/figure/arrays-csv.js";
import { Notation } from "../../web/model/notation.js";
import { csv } from "../../web/paint/csv.js";

test("numbers stay numbers, and missing values leave the cell empty", () => {
  expect(csv([["n", -1, 2.5, undefined, Number.NaN], [0]])).toBe("n,-1,2.5,,\r\n0\r\n");
});

test("separators, quotes and white space are quoted", () => {
  expect(csv([["a,b", 'a"b', "a\nb", " ", "a;b"]])).toBe('"a,b","a""b","a\nb"," ","a;b"\r\n');
});

test.each(["=1+1", "+", "-1", "@A1", "＝1", " =1", "\t1", "\r1"])(
  "%j cannot run as a formula",
  (text) => {
    expect(csv([[text]]).replace(/^"|"?\r\n$/g, "")).toBe(`'${text}`);
  },
);

const spelled = (text) => ({
  symbols: Uint32Array.from(text, (c) => c.codePointAt(0)),
  isText: true,
});

test.each([
  ["inverse", "position,symbol,inverse_lambda,next,prev,border,plce\r\n"],
  ["standard", "position,symbol,lambda,next,prev,nlce,plce\r\n"],
])(
  "the %s arrays of a long word keep their columns; only positions are renumbered",
  (mode, heading) => {
    const n = new Notation(spelled("="), mode, 1, true);
    const arrays = { lambda: [0, 10], next: [0, 20], prev: [0, 30], nlce: [0, 40], plce: [0, 50] };
    const file = arraysCsv(n, analysisColumns(n, arrays));
    expect(file.heading).toBe(heading);
    expect(file.row(1)).toBe("2,'=,10,21,31,40,50\r\n");
  },
);

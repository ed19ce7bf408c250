import { expect, test } from "vitest";
import { analysisColumns, arraysCsv } from "../../web/figure/arrays-csv.js";
import { Notation } from "../../web/model/notation.js";
import { byteOrderMark, csv } from "../../web/paint/csv.js";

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

test("rows get a byte-order mark just when one of them is not ASCII", () => {
  const file = arraysCsv(new Notation(spelled("aéb"), "inverse", 1, true), {});
  for (let from = 0; from <= 5; from++) {
    for (let to = from; to <= 5; to++)
      expect(file.byteOrderMark(from, to)).toBe(from <= 2 && to > 2 ? "\ufeff" : "");
  }
  expect([1, 2].map((i) => byteOrderMark(file.row(i)))).toEqual(["", "\ufeff"]);
  const integers = new Notation(
    { symbols: Uint32Array.of(233), isText: false },
    "inverse",
    1,
    true,
  );
  expect(arraysCsv(integers, {}).byteOrderMark(0, 3)).toBe("");
});

import { expect, test } from "vitest";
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

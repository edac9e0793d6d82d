import { expect, test } from "vitest";
import { parseDivisor as exact } from "../core/problem/divisor.ts";
import { preferredLang } from "./language.ts";
import { marked, printCount, printDivisor, printValue } from "./numbers.ts";
import { printQuotient } from "./quotient.ts";
import { rich } from "./rich.ts";

test.each([
  ["1920", [], "1,920"],
  ["640/3", [], "≈213.33"],
  ["640/3", ["213.3334"], "≈213.3333"],
  ["1/8", [], "0.125"],
  ["1.2345499993", ["1.2345500004"], "≈1.234549999"],
  ["1e30", [], "1×10³⁰"],
  ["1/30000000000", [], "≈3.3333×10⁻¹¹"],
])("%s beside %j prints as %s", (value, others, text) => {
  expect(marked(printValue(exact(value), others.map(exact)))).toBe(text);
});

test("a divisor keeps its exact spelling while that is short", () => {
  const divisors = ["2.5", "640/3", "sqrt(5000)", "sqrt(7/2)", "331108434/435"];
  expect(divisors.map((x) => marked(printDivisor(exact(x))))).toEqual(["2.5", "640/3", "√5000", "√(7/2)", "≈761,169"]);
});

test("a count too long to read has an exponent", () => {
  expect(marked(printCount(90548514656103281165404177077484163874504589675413336841320n))).toBe("≈9.0548×10⁵⁸");
});

test("a quotient just under its boundary never prints as the boundary", () => {
  const { value, side } = printQuotient({ value: exact("4.4999996"), whole: 4, boundary: exact("4.5") });
  expect([marked(value), side]).toEqual(["4.4999996", "below"]);
});

test("a dollar sign in a name is not mathematics", () => {
  const sentence = rich`$k$ and ${"$x$"}`;
  expect(sentence).toEqual([{ math: "k" }, " and ", "$x$"]);
});

test("the page takes the first of the browser's languages that it speaks", () => {
  expect([["de", "ja-JP", "en"], ["en-GB", "ja"], ["fr"]].map(preferredLang)).toEqual(["ja", "en", "en"]);
});

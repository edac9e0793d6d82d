import { expect, test } from "vitest";
import { parseDivisor, spellDivisor } from "../problem/divisor.ts";
import { spellFixed } from "./decimal.ts";
import { roundApart, simplestBetween } from "./digits.ts";

test.each([
  ["640/3", "640/3", "640/3"],
  ["10/4", "5/2", "2.5"],
  ["sqrt(49/4)", "7/2", "3.5"],
  [" SQRT( 3.5 ) ", "sqrt(7/2)", "sqrt(7/2)"],
  ["1e3", "1000", "1000"],
])("%s is %s, and is typed as %s", (text, exact, typed) => {
  expect([String(parseDivisor(text)), spellDivisor(parseDivisor(text))]).toEqual([exact, typed]);
});

test.each([
  ["640/3", "650/3", "215"],
  ["100", "101", "100.5"],
  ["90", "250", "100"],
  ["762994.35", "762997.71", "762996"],
  ["sqrt(2)", "1.4142136", "1.41421358"],
])("the simplest number between %s and %s is %s", (low, high, simplest) => {
  expect(spellDivisor(simplestBetween(parseDivisor(low), parseDivisor(high)))).toBe(simplest);
});

test.each([
  ["2.49996", ["2.5"], "2.49996", true],
  ["2.4999/1.00001", ["2.5"], "2.4999", false],
  ["5/2", ["2.5"], "2.50", true],
  ["sqrt(2)", ["1.4142"], "1.41421", false],
  ["1/8", [], "0.13", false],
])("%s beside %j prints as %s", (value, others, text, isExact) => {
  const rounded = roundApart(parseDivisor(value), others.map(parseDivisor), 2);
  expect([spellFixed(rounded.units, rounded.places), rounded.isExact]).toEqual([text, isExact]);
});

import { expect, test } from "vitest";
import { findExample } from "../../examples/index.ts";
import { prepare } from "../problem/contest.ts";
import { forAll, problems } from "../testing/problems.ts";
import { searchDivisor } from "./guesses.ts";
import { progressAt } from "./seatBySeat.ts";
import { guessWindow, sweepWindow } from "./sweep.ts";

const isIn = ([low, high], { approx }) => low <= approx && approx <= high;

test("the sweep keeps the latest dot and the next in view, and turns the page at most one step in five", () => {
  const contest = prepare(findExample("us-2020"));
  let [window, turns] = [[1, 2], 0];
  for (let step = 51; step <= 435; step++) {
    const { x, latest, waiting } = progressAt(contest, step, null);
    const next = sweepWindow(contest, window, x, -1);
    if (next !== window) turns++;
    window = next;
    expect([x, latest.jump.value, waiting[0].jump.value].filter((value) => !isIn(window, value))).toEqual([]);
  }
  expect(turns).toBeLessThanOrEqual(385 / 5);
});

test("x is in the window at the start, at the end and at every guess", () =>
  forAll([problems], (problem) => {
    const contest = prepare(problem);
    for (const step of [0, problem.seats]) {
      const { x } = progressAt(contest, step, null);
      for (const side of [1, -1]) expect(isIn(sweepWindow(contest, [1, 2], x, side), x)).toBe(true);
    }
    const guesses = searchDivisor(contest);
    guesses.forEach(({ x }, place) => {
      expect(isIn(guessWindow(contest, [1, 2], guesses.slice(0, place + 1)), x)).toBe(true);
    });
  }));

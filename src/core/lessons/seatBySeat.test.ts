import fc from "fast-check";
import { expect, test } from "vitest";
import { findExample } from "../../examples/index.ts";
import { roundAt } from "../picture/rounding.ts";
import { prepare } from "../problem/contest.ts";
import { allocationsAt, divisorMethod, priorityMethod } from "../testing/naive.ts";
import { forAll, problems } from "../testing/problems.ts";
import { progressAt } from "./seatBySeat.ts";

test("after any step the seats are a solution for that many, and x gives them if any divisor does", () =>
  forAll([problems, fc.nat()], (problem, seed) => {
    const step = 1 + (seed % problem.seats);
    const contest = prepare(problem);
    const { held, isOpen, x, choices } = progressAt(contest, step, null);
    const soFar = { ...problem, seats: step };
    if (isOpen) return expect(priorityMethod(problem).solutions.length).toBeGreaterThan(1);
    expect(priorityMethod(soFar).solutions).toContain(held.join());
    if (divisorMethod(soFar).length === 0) return;
    expect(allocationsAt(soFar, x.square)).toContain(held.join());
    expect(roundAt(contest, x, choices).seats).toEqual(held);
  }));

test("the last seat is open exactly when there are several solutions", () =>
  forAll([problems], (problem) => {
    const { isOpen } = progressAt(prepare(problem), problem.seats, null);
    expect(isOpen).toBe(priorityMethod(problem).solutions.length > 1);
  }));

test("tied seats go to nobody until they are picked, and then to the winners in turn", () => {
  const contest = prepare(findExample("jefferson-tie"));
  expect(progressAt(contest, 14, null).held).toEqual([5, 3, 2, 1, 1]);
  expect(progressAt(contest, 13, [1, 3]).held).toEqual([5, 4, 2, 1, 1]);
  expect(progressAt(contest, 14, [1, 3]).held).toEqual([5, 4, 2, 2, 1]);
});

test("the US House fills in the order that the Census Bureau published", () => {
  const example = findExample("us-2020");
  const at = (step) => progressAt(prepare(example), step, null);
  const told = [at(51).latest, at(435).latest, at(435).waiting[0]].map((row) => [example.names[row.player], row.seat]);
  expect(told).toEqual([
    ["California", 2],
    ["Minnesota", 8],
    ["New York", 27],
  ]);
  expect(at(435).held).toEqual(example.officialSeats);
});

test("seat 10^9 is reached without listing the others", () => {
  const contest = prepare({ seats: 1e9, method: "webster", demands: [3, 1] });
  expect(progressAt(contest, 1e9, null).held).toEqual([750_000_000, 250_000_000]);
});

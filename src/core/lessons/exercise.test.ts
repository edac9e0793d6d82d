import fc from "fast-check";
import { expect, test } from "vitest";
import { allocationsAt, divisorMethod, priorityMethod } from "../testing/naive.ts";
import { ALL_METHODS, forAll } from "../testing/problems.ts";
import { makeExercise } from "./exercise.ts";

/** The minimal standard generator of Park and Miller. */
const seeded = (seed) => () => {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
};

const forExercises = (kind, check) =>
  forAll(
    [fc.constantFrom(...ALL_METHODS), fc.integer({ min: 1, max: 2147483646 })],
    (preferred, seed) => {
      const exercise = makeExercise(kind, preferred, seeded(seed));
      const total = exercise.demands.reduce((sum, demand) => sum + demand);
      expect(exercise.demands.every((demand) => demand % 10 === 0 && demand < 1000)).toBe(true);
      expect(total % exercise.seats).toBe(0);
      check(exercise, preferred, BigInt(total / exercise.seats));
    },
    60,
  );

test("the first guess fails, and another x works", () =>
  forExercises("miss", (exercise, preferred, guess) => {
    expect(exercise.method).toBe(preferred);
    expect(priorityMethod(exercise).solutions).toHaveLength(1);
    expect(allocationsAt(exercise, [guess * guess, 1n])).toEqual([]);
  }));

test("a tie has several solutions, and a divisor gives them all", () =>
  forExercises("tie", (exercise) => {
    const { solutions, m } = priorityMethod(exercise);
    expect(solutions.length).toBeGreaterThan(1);
    expect(allocationsAt(exercise, m)).toHaveLength(solutions.length);
  }));

test("no divisor exists, under Adams or Jefferson", () =>
  forExercises("none", (exercise) => {
    expect(["adams", "jefferson"]).toContain(exercise.method);
    expect(divisorMethod(exercise)).toEqual([]);
  }));

import { expect, test } from "vitest";
import { findExample } from "../../examples/index.ts";
import { prepare } from "../problem/contest.ts";
import { allocationsAt, divisorMethod, order, priorityMethod, roundAll } from "../testing/naive.ts";
import { ALL_METHODS, crowds, forAll, problems } from "../testing/problems.ts";
import { searchDivisor, tellingPlayers } from "./guesses.ts";

const search = (problem) => searchDivisor(prepare(problem));
const ending = (id) => {
  const { x, outcome } = search(findExample(id)).at(-1);
  return `${outcome} at ${x}`;
};

test(
  "the search ends on a divisor that gives every solution, or finds none where there is none",
  () =>
    forAll(
      [problems],
      (problem) => {
        const { x, outcome } = search(problem).at(-1);
        const works = divisorMethod(problem).length > 0;
        expect(works ? ["exact", "choice"] : ["skipped", "floor"]).toContain(outcome);
        expect(allocationsAt(problem, x.square)).toEqual(works ? priorityMethod(problem).solutions : []);
        if (outcome === "skipped") expect(order(x.square, priorityMethod(problem).m)).toBe(0);
        if (outcome === "floor") expect(problem.demands.filter(Number).length).toBeGreaterThan(problem.seats);
      },
      1000,
    ),
  30_000,
);

test("each guess is judged as the rounding rule has it, and every later one moves the way it says", () =>
  forAll([problems], (problem) => {
    const guesses = search(problem);
    guesses.slice(0, -1).forEach(({ x, outcome }, place) => {
      const rounded = roundAll(problem, x.square);
      const [fewest, most] = [0, 1].map((end) => rounded.reduce((sum, seats) => sum + seats[end], 0));
      expect(outcome).toBe(fewest > problem.seats ? "over" : most < problem.seats ? "under" : "over or under");
      const later = guesses.slice(place + 1).map((guess) => order(guess.x.square, x.square));
      expect(new Set(later)).toEqual(new Set([outcome === "over" ? 1 : -1]));
    });
  }));

test("guesses stay few for crowds, for 10^9 seats and for demands that doubles cannot tell apart", () => {
  for (const arbitrary of [problems, crowds]) {
    forAll([arbitrary], (problem) => {
      for (const seats of [problem.seats, 1e9 - problem.seats]) {
        expect(search({ ...problem, seats }).length).toBeLessThanOrEqual(16);
      }
    });
  }
});

test("real elections take at most eight guesses by any method", () => {
  for (const id of ["us-2020", "japan-2020", "bundestag-2025", "us-1790"]) {
    for (const method of ALL_METHODS) expect(search({ ...findExample(id), method }).length).toBeLessThanOrEqual(8);
    expect(search(findExample(id)).at(-1).rounding.seats).toEqual(findExample(id).officialSeats);
  }
});

test("it starts at total / seats", () => expect(String(search(findExample("hill-tie"))[0].x)).toBe("415/6"));

test("a tie ends on its jump, and too few seats on the lowest step", () => {
  expect(ending("hill-tie")).toBe("choice at sqrt(5000)");
  expect(ending("webster-tie")).toBe("choice at 100");
  expect(ending("jefferson-tie")).toBe("skipped at 100");
  expect(ending("adams-tie")).toBe("skipped at 100");
  expect(ending("too-few-seats")).toMatch(/^floor/);
});

test("the players on a boundary are the most telling", () => {
  const contest = prepare(findExample("hill-tie"));
  const { rounding } = searchDivisor(contest).at(-1);
  expect(tellingPlayers(contest, rounding, rounding, 2)).toEqual([0, 1]);
});

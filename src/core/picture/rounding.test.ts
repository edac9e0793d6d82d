import fc from "fast-check";
import { expect, test } from "vitest";
import { tentative } from "../index.ts";
import { rootOf } from "../numbers/exact.ts";
import { prepare } from "../problem/contest.ts";
import { parseDivisor } from "../problem/divisor.ts";
import { naiveRanking, roundAll } from "../testing/naive.ts";
import { forAll, problems } from "../testing/problems.ts";
import { quotientOf, roundAt } from "./rounding.ts";

const demands = [600, 400, 300, 200, 170];

test("Adams has already dropped on a jump", () => {
  expect(tentative({ seats: 19, method: "adams", demands }, "100")).toEqual({ min: 17, max: 17 });
  expect(tentative({ seats: 19, method: "adams", demands }, `99.${"9".repeat(40)}`)).toEqual({ min: 21, max: 21 });
});

test("Jefferson has not dropped yet on a jump", () => {
  expect(tentative({ seats: 14, method: "jefferson", demands }, "100")).toEqual({ min: 16, max: 16 });
  expect(tentative({ seats: 14, method: "jefferson", demands }, `100.${"0".repeat(40)}1`).max).toBe(12);
});

test("an x beyond the range of doubles still leaves Adams one seat each", () => {
  expect(tentative({ seats: 1, method: "adams", demands }, "1e900")).toEqual({ min: 5, max: 5 });
});

test("choices on a boundary narrow the sum", () => {
  const contest = prepare({ seats: 13, method: "webster", demands: [450, 350, 250, 150, 120] });
  const rounding = roundAt(contest, parseDivisor("100"), { up: [0, 4], down: [1] });
  expect(rounding).toMatchObject({ seats: [5, 3, 2, 1, 1], sum: { min: 12, max: 14 }, reach: { min: 11, max: 15 } });
  expect([...rounding.undecided]).toEqual([2, 3]);
});

test("rounding agrees with the naive rule on jumps and a hair to either side", () =>
  forAll([problems, fc.nat(20), fc.constantFrom(-1n, 0n, 1n, 10n ** 39n)], (problem, index, hair) => {
    const [p, q] = naiveRanking(problem, 23).filter(({ value }) => value[1] > 0n)[index].value;
    const x = [p * (10n ** 40n + hair), q * 10n ** 40n];
    const contest = prepare(problem);
    const rounding = roundAt(contest, rootOf(x));
    const spans = rounding.seats.map((seats, player) => [seats, seats + Number(rounding.undecided.has(player))]);
    expect(spans).toEqual(roundAll(problem, x));
    spans.forEach(([seats], player) => {
      expect([0, 1]).toContain(seats - quotientOf(contest, rounding, player).whole);
    });
  }));

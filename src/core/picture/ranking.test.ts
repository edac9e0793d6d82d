import fc from "fast-check";
import { expect, test } from "vitest";
import { choiceAtRank, rankOfChoice } from "../numbers/combinations.ts";
import { prepare } from "../problem/contest.ts";
import { parseDivisor } from "../problem/divisor.ts";
import { naiveRanking, order, priorityMethod, subsets } from "../testing/naive.ts";
import { forAll, problems } from "../testing/problems.ts";
import { nearestTie } from "./jumps.ts";
import { nextStop } from "./landmarks.ts";
import { rankingRows } from "./ranking.ts";
import { staircaseOver } from "./staircase.ts";

const jefferson = prepare({ seats: 14, method: "jefferson", demands: [600, 400, 300, 200, 170] });

test("any stretch of the ranking matches the sorted list", () =>
  forAll([problems, fc.integer({ min: 1, max: 25 })], (problem, first) => {
    const naive = naiveRanking(problem, 40).slice(first - 1, first + 9);
    const rows = rankingRows(prepare(problem), first, 10);
    expect(rows.map(({ player, seat }) => [player, seat])).toEqual(naive.map(({ player, seat }) => [player, seat]));
    expect(rows.filter(({ jump }, index) => order(jump.value.square, naive[index].value) !== 0)).toEqual([]);
  }));

test("the winners of a tie stand above the cut", () => {
  expect(rankingRows(jefferson, 13, 4, new Set([1, 3])).map(({ player }) => player)).toEqual([1, 3, 0, 2]);
});

test("the staircase lists the jumps in a window, its ends included", () => {
  const { jumps, top, bottom, beyond } = staircaseOver(jefferson, [100, 150], 50);
  expect(jumps.map(({ value, size }) => `${value}×${size}`)).toEqual(["100×4", "120×1", "400/3×1", "150×2"]);
  expect({ top, bottom, beyond }).toEqual({ top: 16, bottom: 8, beyond: [3, 2, 1, 1, 1] });
});

test("the staircase is sampled where the jumps are too many", () => {
  const { jumps, outline } = staircaseOver(jefferson, [0.000007, 700], 50);
  expect([jumps, outline.length, outline.at(-1)[1]]).toEqual([null, 51, 0]);
});

test("arrow keys go jump, middle of the step, next jump", () => {
  const walk = (x, side) =>
    Array.from({ length: 4 }, () => {
      x = nextStop(jefferson, x, side);
      return String(x);
    });
  expect(walk(parseDivisor("95"), 1)).toEqual(["100", "110", "120", "126"]);
  expect(walk(parseDivisor("140"), -1)).toEqual(["400/3", "126", "120", "110"]);
  // The last step has no end, so it is taken to run to 1200, and 1000 is the simplest number in its middle third.
  expect(walk(parseDivisor("500"), 1)).toEqual(["600", "1000", "1000", "1000"]);
});

test("the nearest tie is the nearest that a naive search finds", () =>
  forAll([problems], (problem) => {
    const isTie = (seats) => {
      const { solutions, M } = priorityMethod({ ...problem, seats });
      return solutions.length > 1 && M[1] > 0n;
    };
    if (isTie(problem.seats)) return;
    const nearby = [1, -1, 2, -2, 3, -3].map((step) => problem.seats + step).filter((seats) => seats > 0);
    expect(nearestTie(prepare(problem), 3)).toBe(nearby.find(isTie) ?? null);
  }));

test("choices are numbered in lexicographic order", () => {
  const items = [2, 3, 5, 7, 11, 13];
  subsets(items, 3).forEach((chosen, rank) => {
    expect([choiceAtRank(items, 3, BigInt(rank)), rankOfChoice(items, chosen)]).toEqual([chosen, BigInt(rank)]);
  });
});

import { expect, test } from "vitest";
import { findExample } from "../../examples/index.ts";
import { prepare } from "../problem/contest.ts";
import { largestRemainders, priorityMethod, spans } from "../testing/naive.ts";
import { forAll, problems } from "../testing/problems.ts";
import { growthAround, notablePlayers } from "./growth.ts";
import { seatsOf } from "./shares.ts";

const spansIn = (house) => house.assured.map((_, player) => seatsOf(house, player));

test("under a divisor method every house agrees with a naive solver, and there is no paradox", () =>
  forAll([problems], (problem) => {
    const { houses, paradoxes } = growthAround(prepare(problem), problem.method, 3);
    for (const house of houses) {
      expect(spansIn(house)).toEqual(spans(priorityMethod({ ...problem, seats: house.seats }).solutions));
    }
    expect(paradoxes).toEqual([]);
  }));

test("under Hamilton's method every house agrees with a naive solver", () =>
  forAll([problems], (problem) => {
    for (const house of growthAround(prepare(problem), "hamilton", 3).houses) {
      expect(spansIn(house)).toEqual(spans(largestRemainders({ ...problem, seats: house.seats })));
    }
  }));

test("Cedar has 2 of 10 seats and 1 of 11 under Hamilton's method", () => {
  const { houses, paradoxes } = growthAround(prepare(findExample("alabama-paradox")), "hamilton", 1);
  expect(houses.slice(1).map(({ assured }) => assured.join())).toEqual(["5,3,2", "6,4,1"]);
  expect(paradoxes).toEqual([{ seats: 11, player: 2, isCertain: true }]);
});

test("a loss that hangs on a tie is not certain", () => {
  // The quotas are 1/3, 4/3, 4/3 of three seats, all level, and 4/9, 16/9, 16/9 of four.
  const { paradoxes } = growthAround(prepare({ seats: 3, method: "hill", demands: [1, 4, 4] }), "hamilton", 1);
  expect(paradoxes).toEqual([{ seats: 4, player: 0, isCertain: false }]);
});

test("the range stops at the limits, and only players whose seats change are listed", () => {
  const around = (seats) => growthAround(prepare({ seats, method: "webster", demands: [0, 1] }), "webster", 2);
  expect(around(1).houses.map(({ seats }) => seats)).toEqual([1, 2, 3]);
  expect(around(1e9).houses.map(({ seats }) => seats)).toEqual([1e9 - 2, 1e9 - 1, 1e9]);
  expect(around(1).changing).toEqual([1]);
});

test("where few players fit, a paradox comes first and then the changes nearest the middle", () => {
  const paradox = growthAround(prepare(findExample("alabama-paradox")), "hamilton", 1);
  expect(notablePlayers(paradox, 1)).toEqual([2]);
  // Adams seats these one by one in order of demand, so the fourth and fifth seats go to 60 and 50.
  const contest = prepare({ seats: 4, method: "adams", demands: [30, 40, 50, 60, 70, 80, 90] });
  expect(notablePlayers(growthAround(contest, "adams", 2), 2)).toEqual([3, 2]);
});

test("inside one large tie nobody's seats change, so the tied players are the notable ones", () => {
  const contest = prepare({ seats: 15, method: "webster", demands: [0, ...Array(10).fill(7)] });
  expect(notablePlayers(growthAround(contest, "webster", 2), 3)).toEqual([1, 2, 3]);
});

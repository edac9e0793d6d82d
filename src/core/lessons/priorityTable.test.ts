import { expect, test } from "vitest";
import { findExample } from "../../examples/index.ts";
import { prepare } from "../problem/contest.ts";
import { solveContest } from "../solver/solve.ts";
import { contenders, seatOrder, wholeTable } from "./priorityTable.ts";
import { progressAt } from "./seatBySeat.ts";

const tableOf = (contest) => wholeTable(contest, solveContest(contest));

test("the D'Hondt table divides by 1, 2, 3, and a zero demand has no entries", () => {
  const contest = prepare({ seats: 3, method: "jefferson", demands: [60, 0, 36] });
  expect(tableOf(contest).map((row) => row.map(({ value }) => value).join())).toEqual(["60,30,20", "", "36,18,12"]);
  expect(seatOrder(contest, null)).toEqual([[1, 3], [], [2]]);
});

test("the US House gets a window that starts with the latest winner and the next", () => {
  const example = findExample("us-2020");
  const contest = prepare(example);
  expect(tableOf(contest)).toBeNull();
  const names = contenders(contest, progressAt(contest, 435, null)).map((player) => example.names[player]);
  expect(names.slice(0, 3)).toEqual(["Minnesota", "New York", "Ohio"]);
});

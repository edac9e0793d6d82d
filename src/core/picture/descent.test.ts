import { expect, test } from "vitest";
import { prepare } from "../problem/contest.ts";
import { descentPast } from "./descent.ts";

const corners = (problem, reach) => descentPast(prepare(problem), reach).map(String);

test("the descent is cut off at the reach, even inside a jump", () => {
  // The priorities are 12, 6, 6, 4, 3, 3 and so on.
  const problem = { seats: 4, method: "jefferson", demands: [12, 6] };
  expect(corners(problem, 1)).toEqual(["3,5", "3,4", "4,4", "4,3"]);
  expect(corners({ ...problem, seats: 3 }, 1)).toEqual(["4,4", "4,3", "6,3", "6,2"]);
});

test("the lowest step runs on for ever: at 0 under Jefferson, and at n under Adams", () => {
  expect(corners({ seats: 1, method: "jefferson", demands: [12] }, 1).at(-1)).toBe("Infinity,0");
  expect(corners({ seats: 2, method: "adams", demands: [12, 6] }, 1).slice(0, 3)).toEqual([
    "12,3",
    "12,2",
    "Infinity,2",
  ]);
});

import { expect, test } from "vitest";
import { solve } from "../core/index.ts";
import { EXAMPLES, findExample } from "./index.ts";
import { matchExample, setupOf } from "./setup.ts";

test.each(["us-2020", "japan-2020", "bundestag-2025", "us-1790"])("%s gives the official result", (id) => {
  const example = findExample(id);
  expect(solve(example)).toMatchObject({ kind: "unique", allocation: example.officialSeats });
});

test.each([
  ["adams", [9, 7, 5, 3, 2]],
  ["dean", [9, 7, 5, 4, 1]],
  ["hill", [9, 7, 6, 3, 1]],
  ["webster", [9, 8, 5, 3, 1]],
  ["jefferson", [10, 7, 5, 3, 1]],
])("five-answers under %s gives what Balinski and Young published", (method, allocation) => {
  expect(solve({ ...findExample("five-answers"), method }).allocation).toEqual(allocation);
});

test("every example has a name for each demand, and is recognised from its figures", () => {
  for (const example of EXAMPLES) {
    expect(example.names).toHaveLength(example.demands.length);
    expect(matchExample(setupOf(example))).toEqual({ example, isWhole: true });
  }
});

test("a changed example is told from another with the same players", () => {
  const changed = (id, change) => matchExample({ ...setupOf(findExample(id)), ...change }).example.id;
  expect([changed("too-few-seats", { method: "webster" }), changed("adams-tie", { seats: 20 })]).toEqual([
    "too-few-seats",
    "adams-tie",
  ]);
});

import { describe, expect, test } from "vitest";
import { solve, tentative } from "../index.ts";
import {
  allocations,
  allocationsAt,
  divisorMethod,
  order,
  priorityMethod,
  prioritySquare,
  rankOrder,
  square,
} from "../testing/naive.ts";
import { ALL_METHODS, crowds, forAll, problems } from "../testing/problems.ts";

const solutionsOf = (solution) =>
  solution.kind === "tie"
    ? allocations(solution.assured, solution.tied, solution.contested)
    : [solution.allocation.join()];

describe("solve", () => {
  test("agrees with a naive priority method on the solutions, m and M", () =>
    forAll(
      [problems],
      (problem) => {
        const [solution, naive] = [solve(problem), priorityMethod(problem)];
        expect(solutionsOf(solution)).toEqual(naive.solutions);
        expect(solution.kind === "tie" ? solution.count : 1n).toBe(BigInt(naive.solutions.length));
        expect([order(solution.m.square, naive.m), order(solution.M.square, naive.M)]).toEqual([0, 0]);
      },
      1500,
    ));

  test("agrees with a naive divisor method, also on whether a divisor exists and on each end", () =>
    forAll(
      [problems],
      (problem) => {
        const solution = solve(problem);
        expect(divisorMethod(problem)).toEqual(solution.divisors ? solutionsOf(solution) : []);
        if (!solution.divisors) return;
        const { low, high, includesLow, includesHigh } = solution.divisors;
        const works = (x) => String(x) !== "inf" && allocationsAt(problem, x.square).length > 0;
        expect([includesLow, includesHigh]).toEqual([works(low), works(high)]);
      },
      600,
    ));

  test("with hundreds of players, gives seats to the highest priorities and reports all that are level", () =>
    forAll(
      [crowds],
      (problem) => {
        const solution = solve(problem);
        const { assured = solution.allocation, tied = [], contested = 0 } = solution;
        const held = assured.map((seats, player) => seats + Number(tied.slice(0, contested).includes(player)));
        expect(held.reduce((a, b) => a + b)).toBe(problem.seats);

        const claims = (back) =>
          problem.demands
            .flatMap((demand, player) => {
              if (Number(demand) === 0 || held[player] < back) return [];
              const value = prioritySquare(problem.method, demand, held[player] - back);
              return [{ player, demand: square(demand), value }];
            })
            .sort(rankOrder);
        const [chosen, leftOut] = [claims(1), claims(0)];
        const [m, M] = [chosen.at(-1), leftOut[0]];
        expect(rankOrder(m, M)).toBe(solution.kind === "tie" ? 0 : -1);
        expect([order(solution.m.square, m.value), order(solution.M.square, M.value)]).toEqual([0, 0]);
        const level = [...chosen, ...leftOut].filter((claim) => rankOrder(claim, m) === 0 && rankOrder(claim, M) === 0);
        expect(tied).toEqual(level.map(({ player }) => player).sort((a, b) => a - b));
      },
      600,
    ));

  test("finds a tie at an irrational divisor", () => {
    const solution = solve({ seats: 12, method: "hill", demands: [600, 100, 130] });
    expect(solution).toMatchObject({ kind: "tie", assured: [8, 1, 2], tied: [0, 1], contested: 1, count: 2n });
    expect(String(solution.m)).toBe("sqrt(5000)");
  });

  test("reads 0.1, 0.2, 0.3 as 1, 2, 3 with a divisor a tenth the size", () => {
    const solution = solve({ seats: 5, method: "jefferson", demands: [0.1, 0.2, 0.3] });
    expect(solution).toMatchObject({ kind: "tie", assured: [0, 1, 2], contested: 2, divisors: null });
    expect(String(solution.m)).toBe("1/10");
  });

  test.each(ALL_METHODS)("%s gives exact shares of a billion seats", (method) => {
    expect(solve({ seats: 1e9, method, demands: [5, 3, 0, 2] }).allocation).toEqual([5e8, 3e8, 0, 2e8]);
  });

  test("counts C(200, 100) solutions", () => {
    const { count } = solve({ seats: 300, method: "dean", demands: Array(200).fill(7) });
    expect(count).toBe(90548514656103281165404177077484163874504589675413336841320n);
  });

  test("keeps its answer when the caller changes the demands afterwards", () => {
    const demands = [640, 100];
    const { m } = solve({ seats: 3, method: "jefferson", demands });
    demands.fill(1);
    expect(JSON.stringify(m)).toBe('"640/3"');
  });
});

describe("bad input", () => {
  const good = { seats: 3, method: "hill", demands: [1, 2] };
  const refusal = (code, field) => expect.objectContaining({ code, field, message: expect.stringContaining(field) });

  test.each([
    [{ seats: 0 }, "seats-out-of-range", "seats"],
    [{ seats: 1e9 + 1 }, "seats-out-of-range", "seats"],
    [{ seats: 2.5 }, "seats-not-whole", "seats"],
    [{ seats: Number.NaN }, "seats-not-whole", "seats"],
    [{ method: "toString" }, "method-unknown", "method"],
    [{ demands: [] }, "demands-empty", "demands"],
    [{ demands: [0, "0.0"] }, "demands-all-zero", "demands"],
    [{ demands: [1, -1] }, "demand-negative", "demands[1]"],
    [{ demands: ["", 1] }, "demand-not-a-number", "demands[0]"],
    [{ demands: ["."] }, "demand-not-a-number", "demands[0]"],
    [{ demands: ["1.2.3"] }, "demand-not-a-number", "demands[0]"],
    [{ demands: [1e15 + 1] }, "demand-too-large", "demands[0]"],
    [{ demands: ["0x10"] }, "demand-not-a-number", "demands[0]"],
    [{ demands: [[12]] }, "demand-not-a-number", "demands[0]"],
    [{ demands: [Infinity] }, "demand-not-a-number", "demands[0]"],
    [{ demands: ["1000000000000000.1"] }, "demand-too-large", "demands[0]"],
    [{ demands: ["1e999999999"] }, "demand-too-large", "demands[0]"],
    [{ demands: [0.1 + 0.2] }, "demand-too-precise", "demands[0]"],
  ])("%j is refused as %s", (change, code, field) => {
    expect(() => solve({ ...good, ...change })).toThrow(refusal(code, field));
  });

  test.each([
    ["0", "divisor-not-positive"],
    ["-2", "divisor-not-positive"],
    ["inf", "divisor-not-a-number"],
    ["1/0", "divisor-not-a-number"],
    ["sqrt(2", "divisor-not-a-number"],
    ["1e999999999", "divisor-too-long"],
    ["1".repeat(1001), "divisor-too-long"],
    ["1e-16", "divisor-too-small"],
    ["1e-900", "divisor-too-small"],
  ])("x number %# is refused", (x, code) => {
    expect(() => tentative(good, x)).toThrow(refusal(code, "x"));
  });
});

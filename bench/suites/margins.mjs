// All the margins of a problem, in units of one solve.
import { margins, solve } from "../../lib/core/index.js";
import { duration, race } from "../measure.mjs";
import { equalDemands, findExample, randomDemands } from "../problems.mjs";

const A_FEW = 5;

export function* rows() {
  const cases = {
    "us-2020": findExample("us-2020"),
    "10^4 random demands": { demands: randomDemands(10_000), seats: 1e6 },
    "10^4 equal demands": { demands: equalDemands(10_000), seats: 1_003_333 },
  };
  for (const [label, { demands, seats }] of Object.entries(cases)) {
    const problem = { demands, seats, method: "hill" };
    const [one, all] = race([() => solve(problem), () => margins(problem)]);
    yield {
      what: `margins in solves: ${label}, hill`,
      value: all.ratio,
      unit: " solves",
      atMost: A_FEW,
      detail: `margins ${duration(all.time)}, solve ${duration(one.time)}`,
    };
  }
}

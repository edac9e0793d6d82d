import { provenOrder } from "../numbers/exact.ts";
import { compareRatios, type Ratio } from "../numbers/ratio.ts";
import { type Contest, totalDemand } from "../problem/contest.ts";
import { inUnits } from "../problem/units.ts";
import { withExtraSeats } from "../solver/solve.ts";
import { approximateQuota, quotasOf } from "./quota.ts";

/** Who holds what: `contested` of the `tied` players, ascending, get one seat more than they are assured of. */
export interface Outcome {
  assured: readonly number[];
  tied: readonly number[];
  contested: number;
}

/** The items that rank above the one at `rank` (from 1), and those level with it, in their given order. */
function splitAtRank(items: number[], rank: number, order: (i: number, j: number) => number) {
  const above: number[] = [];
  for (;;) {
    // A random pivot makes the expected cost linear on any input. The result does not depend on it.
    const pivot = items[Math.floor(Math.random() * items.length)];
    const [higher, level, lower]: number[][] = [[], [], []];
    for (const item of items) {
      const side = order(item, pivot);
      (side > 0 ? higher : side < 0 ? lower : level).push(item);
    }
    if (above.length + higher.length >= rank) items = higher;
    else {
      for (const item of higher) above.push(item);
      if (above.length + level.length >= rank) return { above, level };
      for (const item of level) above.push(item);
      items = lower;
    }
  }
}

/** Largest remainders: every quota is rounded down, and the seats left over go to the largest fractions. */
export function hamilton(contest: Contest, total: Ratio = totalDemand(contest)): Outcome {
  const { demands, seats } = contest;
  const quotas = quotasOf(contest, total);
  const { floors } = quotas;
  const left = floors.reduce((rest, floor) => rest - floor, seats);
  if (left === 0) return { assured: floors, tied: [], contested: 0 };

  const places = String(total[1]).length - 1;
  const remainder = (player: number): Ratio => [(inUnits(demands[player], places) * BigInt(seats)) % total[0], 1n];
  // The floors change sides, since a subtraction would void the bound on relative errors.
  const order = (i: number, j: number): number =>
    provenOrder(approximateQuota(contest, quotas, i) + floors[j], approximateQuota(contest, quotas, j) + floors[i]) ||
    (demands[i] === demands[j] ? 0 : compareRatios(remainder(i), remainder(j)));

  const players = floors.map((_, player) => player);
  const { above, level } = splitAtRank(players, left, order);
  const contested = left - above.length;
  return contested < level.length
    ? { assured: withExtraSeats(floors, above), tied: level, contested }
    : { assured: withExtraSeats(floors, above.concat(level)), tied: [], contested: 0 };
}

import { type Contest, type Problem, prepare } from "./contest.ts";
import { provenFloor } from "./exact.ts";
import { MAX_DEMAND } from "./limits.ts";
import { wholeRoot } from "./ratio.ts";
import { type Rival, rivalsOf } from "./rivals.ts";
import { assuredSeats, type Solution, solveContest } from "./solve.ts";
import { finestPlace, inUnits } from "./units.ts";

/**
 * How far one demand must move, the others fixed, to change the seats that its player is assured of. It is counted
 * in the finest decimal place of the problem's demands, and is null where no valid demand would do it.
 */
export interface Margin {
  /** The smallest rise after which the player is assured of more seats. */
  toGain: bigint | null;
  /** The smallest fall after which it is assured of fewer. */
  toLose: bigint | null;
}

/** @internal Every player's margins, and the decimal place that they are counted in. */
export interface Margins {
  places: number;
  players: Margin[];
}

/**
 * The largest demand, in units, whose priority at `held` does not pass the rival's: the whole part of
 * d_rival · t_held / t_rival. Null if none passes it, because only the rival's priority is infinite.
 */
function exactLevel({ boundary, demands }: Contest, places: number, held: number, rival: Rival): bigint | null {
  const units = inUnits(demands[rival.player], places);
  // Over the same boundary, 0 included, the demands alone decide.
  if (held === rival.held) return units;
  const [[p, q], [r, s]] = [boundary.square(BigInt(held)), boundary.square(BigInt(rival.held))];
  return r === 0n ? null : wholeRoot((units * units * p * s) / (q * r));
}

/** @internal A seat is assured while its priority is above one rival's, so a margin takes a division, not a search. */
export function marginsOf(contest: Contest, solution: Solution): Margins {
  const { demands, weights, boundary } = contest;
  const places = finestPlace(demands);
  const scale = Number(inUnits(1, places));
  const limit = MAX_DEMAND * BigInt(scale);
  const { toPass, toFallTo } = rivalsOf(contest, solution);
  const levels = new Map<Rival, Map<number, bigint | null>>();

  /** The distance from the player's demand to the rival's level (side -1), or to one unit past it (side 1). */
  function distance(player: number, held: number, rival: Rival | undefined, side: 1 | -1): bigint | null {
    if (!rival) return null;
    const past = side > 0 ? 1 : 0;
    const level = provenFloor(rival.approx * scale * boundary.approx(held));
    const units = weights[player] * scale;
    // Two roundings move a whole number below 2^50 by a quarter at most. A proven floor is far inside the limit.
    if (level >= 0 && units < 2 ** 50) return BigInt(side * (level + past - Math.round(units)));

    const known = levels.get(rival) ?? new Map<number, bigint | null>();
    if (!known.has(held)) levels.set(rival, known.set(held, exactLevel(contest, places, held, rival)));
    const exact = known.get(held) ?? null;
    if (exact === null || (side > 0 && exact >= limit)) return null;
    const own = inUnits(demands[player], places);
    return side > 0 ? exact + 1n - own : own - exact;
  }

  const players = assuredSeats(solution).map((seats, player) => ({
    toGain: distance(player, seats, toPass(player), 1),
    toLose: seats > 0 ? distance(player, seats - 1, toFallTo(player), -1) : null,
  }));
  return { places, players };
}

/** How close it was, for each player. */
export function margins(problem: Problem): Margin[] {
  const contest = prepare(problem);
  return marginsOf(contest, solveContest(contest)).players;
}

/** @internal The smallest margin of one kind and the players who have it, ascending, or null if nobody has one. */
export function closestCall(all: readonly Margin[], kind: keyof Margin): { margin: bigint; players: number[] } | null {
  let closest: { margin: bigint; players: number[] } | null = null;
  for (const [player, { [kind]: margin }] of all.entries()) {
    if (margin === null) continue;
    if (closest === null || margin < closest.margin) closest = { margin, players: [player] };
    else if (margin === closest.margin) closest.players.push(player);
  }
  return closest;
}

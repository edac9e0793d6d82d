import { compare } from "../numbers/exact.ts";
import { standardDivisor } from "../picture/landmarks.ts";
import { type Contest, demandOf, totalDemand, withMethod } from "../problem/contest.ts";
import { METHODS, type Method } from "../problem/methods.ts";
import { type Solution, solveContest } from "../solver/solve.ts";
import type { Span } from "../solver/tentative.ts";
import { approximateQuota, type Breach, breachOf, type Quotas, quotasOf } from "./quota.ts";
import { type AnyMethod, differFor, differingPlayers, type Shares, seatsOf, sharesOf, sharesUnder } from "./shares.ts";

/** One problem under every method. */
export interface Comparison {
  contest: Contest;
  quotas: Quotas;
  /** Each divisor method's contest, for its staircase, and its solution, for its working divisors. */
  solved: Record<Method, { contest: Contest; solution: Solution }>;
  shares: Record<AnyMethod, Shares>;
  /** The players on whose seats the methods disagree, ascending. */
  differing: readonly number[];
}

const byMethod = <T>(make: (method: Method) => T): Record<Method, T> =>
  Object.fromEntries(METHODS.map((method) => [method, make(method)])) as Record<Method, T>;

export function compareMethods(contest: Contest): Comparison {
  const total = totalDemand(contest);
  const solved = byMethod((method) => {
    const variant = withMethod(contest, method);
    return { contest: variant, solution: solveContest(variant) };
  });
  const shares = {
    ...byMethod((method) => sharesOf(solved[method].solution)),
    hamilton: sharesUnder(contest, "hamilton", total),
  };
  const differing = differingPlayers(Object.values(shares));
  return { contest, quotas: quotasOf(contest, total), solved, shares, differing };
}

/** What one method gives one player. */
export interface Award {
  /** `max` is one more than `min` for a tied player. */
  seats: Span;
  /** Whether the contest's own method gives something else. */
  differs: boolean;
  breach: Breach | null;
  /** Seats minus quota, for drawing. A tied player counts its share s/k of the contested seats. */
  surplus: number;
}

export function awardOf({ contest, quotas, shares }: Comparison, method: AnyMethod, player: number): Award {
  const own = shares[method];
  const seats = seatsOf(own, player);
  const expected = seats.max > seats.min ? seats.min + own.contested / own.tied.length : seats.min;
  return {
    seats,
    differs: differFor(player, own, shares[contest.method]),
    breach: breachOf(quotas, player, seats),
    surplus: expected - approximateQuota(contest, quotas, player),
  };
}

/** The players whom a method takes outside their quota: for certain, or else only if a tie falls that way. */
export function breachingPlayers(comparison: Comparison, method: AnyMethod, isCertain: boolean): number[] {
  const { quotas, shares, differing } = comparison;
  // Hamilton's method never leaves the quota, so one that does disagrees with it.
  return differing.filter(
    (player) => breachOf(quotas, player, seatsOf(shares[method], player))?.isCertain === isCertain,
  );
}

/** The players who have a demand, and less than the average of those who do. */
export function smallPlayers(contest: Contest): number[] {
  const average = standardDivisor({ ...contest, seats: contest.active });
  return [...contest.weights.keys()].filter(
    (player) => contest.weights[player] > 0 && compare(demandOf(contest, player), average) < 0,
  );
}

/** Seats minus quota over several players, as near as doubles give it. */
export const surplusOf = (comparison: Comparison, method: AnyMethod, players: readonly number[]): number =>
  players.reduce((sum, player) => sum + awardOf(comparison, method, player).surplus, 0);

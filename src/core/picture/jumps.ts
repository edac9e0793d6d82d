import { clamp } from "../numbers/clamp.ts";
import { type Exact, isInfinite } from "../numbers/exact.ts";
import { type Contest, prepare, withMethod } from "../problem/contest.ts";
import type { Demand } from "../problem/demand.ts";
import { countAt, pastJump } from "../solver/count.ts";
import { comparePriorities, priority } from "../solver/priority.ts";
import { SeatQueue } from "../solver/queue.ts";
import { assuredSeats, solveContest } from "../solver/solve.ts";

/** A run of equal priorities in the ranking. If they are finite, the staircase drops by `size` there. */
export interface Jump {
  value: Exact;
  /** How many priorities rank above these. */
  above: number;
  /** k, how many priorities are equal. */
  size: number;
  /** Whose they are: players with equal demands, and the number of the seat at stake for each of them. */
  claims: readonly { players: readonly number[]; seat: number }[];
}

/** The contest with equal demands merged, so that a jump of ten thousand costs no more than a jump of one. */
interface Merged {
  distinct: Contest;
  groups: readonly (readonly number[])[];
}

/** By the demands, which stay the same list when only the seats or the method change. */
const mergings = new WeakMap<readonly Demand[], Merged>();

function merge(contest: Contest): Merged {
  let known = mergings.get(contest.demands);
  if (!known) {
    const byDemand = new Map<Demand, number[]>();
    contest.demands.forEach((demand, player) => {
      const group = byDemand.get(demand);
      if (group) group.push(player);
      else byDemand.set(demand, [player]);
    });
    const isDistinct = byDemand.size === contest.demands.length;
    const distinct = isDistinct ? contest : prepare({ ...contest, demands: [...byDemand.keys()] });
    known = { distinct, groups: [...byDemand.values()] };
    mergings.set(contest.demands, known);
  }
  return { distinct: withMethod(known.distinct, contest.method), groups: known.groups };
}

/** The endless run of jumps down the ranking, after the seats that each group holds. */
function* descend({ distinct, groups }: Merged, held: number[]): Generator<Jump, never> {
  const queue = new SeatQueue(distinct, held, 1);
  let above = groups.reduce((sum, players, group) => sum + players.length * held[group], 0);
  for (;;) {
    const leader = queue.first;
    const stake = held[leader];
    const claims: Jump["claims"][number][] = [];
    let size = 0;
    do {
      claims.push({ players: groups[queue.first], seat: held[queue.first] + 1 });
      size += groups[queue.first].length;
      queue.advance();
    } while (comparePriorities(distinct, queue.first, held[queue.first], leader, stake) === 0);
    claims.sort((a, b) => a.players[0] - b.players[0]);
    yield { value: priority(distinct, leader, stake), above, size, claims };
    above += size;
  }
}

/** The jumps at x and below, highest first. */
export function jumpsBelow(contest: Contest, x: Exact): Generator<Jump, never> {
  const merged = merge(contest);
  return descend(merged, countAt(merged.distinct, x).above);
}

/** The jumps from the one that holds `rank` (from 1) downwards. Nothing before it is listed. */
export function jumpsFromRank(contest: Contest, rank: number): Generator<Jump, never> {
  const merged = merge(contest);
  const before = rank > 1 ? assuredSeats(solveContest({ ...contest, seats: rank - 1 })) : null;
  const held = merged.groups.map(([player]) => before?.[player] ?? 0);
  return descend(merged, held);
}

export const jumpAtRank = (contest: Contest, rank: number): Jump => jumpsFromRank(contest, rank).next().value;

/** Up to `count` finite jumps strictly above x (side 1) or strictly below it (side -1), nearest first. */
export function jumpsBeside(contest: Contest, x: Exact, side: 1 | -1, count: number): Exact[] {
  const { distinct } = merge(contest);
  const here = countAt(distinct, x);
  const { above: held } = side < 0 ? pastJump(here) : here;
  const queue = new SeatQueue(distinct, held, side > 0 ? -1 : 1);
  const values: Exact[] = [];
  let [leader, stake] = [-1, -1];
  while (values.length < count && queue.first !== undefined) {
    const group = queue.first;
    if (leader < 0 || comparePriorities(distinct, group, queue.stake(group), leader, stake) !== 0) {
      [leader, stake] = [group, queue.stake(group)];
      const value = priority(distinct, leader, stake);
      if (isInfinite(value)) break;
      values.push(value);
    }
    queue.advance();
  }
  return values;
}

/** One player's priority for its seat number `seat`. */
export interface Claim {
  player: number;
  seat: number;
}

/** A jump's priorities one by one, in the players' order. */
export function claimsOf(jump: Jump): Claim[] {
  const claims = jump.claims.flatMap(({ players, seat }) => players.map((player) => ({ player, seat })));
  return claims.sort((a, b) => a.player - b.player);
}

/** The nearest other number of seats, at most `reach` away, that falls inside a finite jump and so gives a tie. */
export function nearestTie(contest: Contest, reach: number): number | null {
  const { seats } = contest;
  let nearest: number | null = null;
  for (const { value, above, size } of jumpsFromRank(contest, Math.max(1, seats - reach))) {
    if (above >= seats + reach) break;
    if (size < 2 || isInfinite(value)) continue;
    const candidate = clamp(seats, above + 1, above + size - 1);
    const distance = Math.abs(candidate - seats);
    if (distance > 0 && distance <= (nearest === null ? reach : Math.abs(nearest - seats))) nearest = candidate;
  }
  return nearest;
}

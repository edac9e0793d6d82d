import { Exact, fromNumber } from "../numbers/exact.ts";
import type { Contest } from "../problem/contest.ts";
import { seatsEveryone } from "../problem/methods.ts";
import { atOrAbove, type Count, countAt, pastJump } from "./count.ts";
import { priority } from "./priority.ts";

/** Moves the first guess off round numbers, where quotients would sit on boundaries and need BigInt. */
const NUDGE = 1 + 2 ** -33;

/** A divisor whose sum is within about n of the seats, and within about √n for ordinary demands. */
function estimateDivisor({ seats, boundary, totalWeight, active }: Contest): number {
  const meanLoss = boundary.approx(1000) - 1000.5;
  return (totalWeight / Math.max(seats + active * meanLoss, seats / 2)) * NUDGE;
}

const countAtGuess = (contest: Contest, x: number): Count => countAt(contest, new Exact(x, () => fromNumber(x).square));

/** Whether the rest of the way costs less seat by seat than with more passes: chance gives √n, small players n. */
const isNear = ({ seats, active }: Contest, { sum }: Count): boolean =>
  Math.abs(seats - sum) <= 4 * Math.sqrt(active) + active / 64;

/** Counts on the two sides of the seats, found by striding away from the guess at x. */
function bracket(contest: Contest, x: number, guess: Count): [tooFew: Count, tooMany: Count] {
  const { seats } = contest;
  for (let stride = (2 * Math.abs(seats - guess.sum)) / seats; ; stride *= 2) {
    const other = countAtGuess(contest, guess.sum < seats ? x / (1 + stride) : x * (1 + stride));
    if (guess.sum < seats && other.sum >= seats) return [guess, other];
    if (guess.sum > seats && other.sum <= seats) return [other, guess];
  }
}

/** Any one of the priorities that `tooMany` counts and `tooFew` does not, each as likely as the next. */
function priorityBetween(contest: Contest, tooFew: Count, tooMany: Count): Exact {
  let rank = Math.floor(Math.random() * (tooMany.sum - tooFew.sum));
  for (let player = 0; ; player++) {
    const between = tooMany.above[player] - tooFew.above[player];
    if (rank < between) return priority(contest, player, tooFew.above[player] + rank);
    rank -= between;
  }
}

/** Quickselect among the priorities: O(log n) passes are expected, and a jump of any size is crossed in one. */
function narrow(contest: Contest, tooFew: Count, tooMany: Count): Count | Level {
  const { seats } = contest;
  while (!isNear(contest, tooFew) && !isNear(contest, tooMany)) {
    const value = priorityBetween(contest, tooFew, tooMany);
    const count = countAt(contest, value);
    if (count.sum >= seats) tooMany = count;
    else if (atOrAbove(count) <= seats) tooFew = pastJump(count);
    else return { ...count, value };
  }
  return isNear(contest, tooFew) ? tooFew : tooMany;
}

/** The count at a jump that has the seats strictly inside it. */
interface Level extends Count {
  value: Exact;
}

/** No divisor cuts among the infinite priorities, so the way there starts at the nearer end: none of them, or all. */
function nearerEnd({ seats, weights, active }: Contest): Count {
  const each = 2 * seats > active ? 1 : 0;
  return { above: weights.map((weight) => (weight > 0 ? each : 0)), sum: each * active, equal: [] };
}

/** A count from which to go on seat by seat, or the tie itself if that turns up on the way. */
export function approach(contest: Contest): Count | Level {
  if (contest.seats <= contest.active && seatsEveryone(contest.boundary)) return nearerEnd(contest);
  const x = estimateDivisor(contest);
  const guess = countAtGuess(contest, x);
  return isNear(contest, guess) ? guess : narrow(contest, ...bracket(contest, x, guess));
}

import { compare, fromNumber } from "../numbers/exact.ts";
import type { Contest } from "../problem/contest.ts";
import { countAt, pastJump } from "../solver/count.ts";
import { type Jump, jumpsBelow } from "./jumps.ts";

/** A stretch of the x axis. */
export type Interval = readonly [low: number, high: number];

/** TentativeSum over an interval: every jump, or samples where the jumps are too many to draw. */
export interface Staircase {
  /** The number of priorities at or above the low end, and the number above the high end. */
  top: number;
  bottom: number;
  /** For each player, the same two counts. */
  upTo: readonly number[];
  beyond: readonly number[];
  /** From left to right, or null if there are too many. */
  jumps: readonly Jump[] | null;
  /** The corners of the graph, from left to right. */
  outline: readonly (readonly [x: number, sum: number])[];
}

/** Samples cost a rounding pass each, so many players get fewer. Their staircase is all but straight. */
const SAMPLING_BUDGET = 200_000;

function listJumps(contest: Contest, [low, high]: Interval, limit: number): Jump[] | null {
  const start = fromNumber(low);
  const jumps: Jump[] = [];
  for (const jump of jumpsBelow(contest, fromNumber(high))) {
    if (compare(jump.value, start) < 0) break;
    if (jumps.push(jump) > limit) return null;
  }
  return jumps.reverse();
}

function sample(contest: Contest, [low, high]: Interval, limit: number): Staircase["outline"] {
  const steps = Math.max(16, Math.min(limit, Math.floor(SAMPLING_BUDGET / contest.demands.length)));
  return Array.from({ length: steps + 1 }, (_, step) => {
    // The sum falls like 1/x, so the samples lie closer on the left.
    const x = step === steps ? high : low * (high / low) ** (step / steps);
    return [x, countAt(contest, fromNumber(x)).sum];
  });
}

/** The staircase over `interval`, at a cost bounded by `limit`, the number of jumps that can be told apart. */
export function staircaseOver(contest: Contest, interval: Interval, limit: number): Staircase {
  const [low, high] = interval;
  const [left, right] = [pastJump(countAt(contest, fromNumber(low))), countAt(contest, fromNumber(high))];
  const top = left.sum;
  const jumps = listJumps(contest, interval, limit);
  const corners = jumps?.flatMap(({ value, above, size }): Staircase["outline"] => [
    [value.approx, above + size],
    [value.approx, above],
  ]);
  const outline: Staircase["outline"] = corners
    ? [[low, top], ...corners, [high, right.sum]]
    : sample(contest, interval, limit);
  return { top, bottom: right.sum, upTo: left.above, beyond: right.above, jumps, outline };
}

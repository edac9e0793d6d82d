import { simplestBetween } from "../numbers/digits.ts";
import { divide, type Exact, fromRatio, isInfinite } from "../numbers/exact.ts";
import type { Ratio } from "../numbers/ratio.ts";
import { type Contest, totalDemand } from "../problem/contest.ts";
import { countAt } from "../solver/count.ts";
import type { Solution } from "../solver/solve.ts";
import { jumpAtRank, jumpsBeside } from "./jumps.ts";

const doubled = (x: Exact): Exact => divide(x, fromRatio([1n, 2n]));

/** total / seats, the usual first guess. */
export function standardDivisor(contest: Contest, [total, scale]: Ratio = totalDemand(contest)): Exact {
  return fromRatio([total, scale * BigInt(contest.seats)]);
}

/** The finite jumps that frame the answer: M and m, or the last jump of all where those are infinite. */
export function answerEnds(contest: Contest, { m, M }: Solution): readonly [low: Exact, high: Exact] {
  if (!isInfinite(m)) return [M, m];
  const last = isInfinite(M) ? jumpAtRank(contest, contest.active + 1).value : M;
  return [last, last];
}

/** The simplest working divisor, m in a tie, or a point on the lowest step if there are fewer seats than players. */
export function answerDivisor(contest: Contest, solution: Solution): Exact {
  const [low, high] = answerEnds(contest, solution);
  if (isInfinite(solution.m)) return simplestBetween(low, doubled(low));
  return solution.kind === "tie" ? solution.m : simplestBetween(low, high);
}

/** A simple number in the middle of the step just above x (side 1) or just below it (side -1). */
export function stepBeside(contest: Contest, x: Exact, side: 1 | -1): Exact {
  const [jump = doubled(x)] = jumpsBeside(contest, x, side, 1);
  return side > 0 ? simplestBetween(x, jump, true) : simplestBetween(jump, x, true);
}

/** Where an arrow key leads: from a jump to the middle of the next step, and from a step to the next jump. */
export function nextStop(contest: Contest, x: Exact, side: 1 | -1): Exact {
  if (countAt(contest, x).equal.length > 0) return stepBeside(contest, x, side);
  return jumpsBeside(contest, x, side, 1)[0] ?? x;
}

import { binomial } from "./combinations.ts";
import { type Contest, type Problem, prepare } from "./contest.ts";
import { countAt } from "./count.ts";
import { Exact, fromNumber } from "./exact.ts";
import { ruleOf } from "./methods.ts";
import { comparePriorities, priority } from "./priority.ts";
import { SeatQueue } from "./queue.ts";

export interface DivisorRange {
  low: Exact;
  high: Exact;
  includesLow: boolean;
  includesHigh: boolean;
}

export type Solution = {
  /** The lowest priority that wins a seat. */
  m: Exact;
  /** The highest priority that wins none. */
  M: Exact;
  /** The divisors that hand out exactly the seats, or null if there is none. */
  divisors: DivisorRange | null;
} & (
  | { kind: "unique"; allocation: number[] }
  | {
      kind: "tie";
      /** The seats that each player holds in every solution. */
      assured: number[];
      /** The indices of the k tied players, ascending. */
      tied: number[];
      /** s, how many of the tied players win one more seat. */
      contested: number;
      /** C(k, s), the number of solutions. It is worked out when first read. */
      readonly count: bigint;
    }
);

export type Tie = Extract<Solution, { kind: "tie" }>;

/** Moves the first guess off round numbers, where quotients would sit on boundaries and need BigInt. */
const NUDGE = 1 + 2 ** -33;

/** A divisor whose sum is within about n of the seats, and within about √n for ordinary demands. */
function estimateDivisor({ seats, boundary, totalWeight, active }: Contest): Exact {
  const meanLoss = boundary.approx(1000) - 1000.5;
  const x = (totalWeight / Math.max(seats + active * meanLoss, seats / 2)) * NUDGE;
  return new Exact(x, () => fromNumber(x).square);
}

function workingDivisors(contest: Contest, m: Exact, M: Exact, isTie: boolean): DivisorRange | null {
  const rule = ruleOf(contest.boundary);
  if (M.approx === Infinity || (isTie && rule !== "choice")) return null;
  return { low: M, high: m, includesLow: rule !== "kept", includesHigh: rule !== "lost" && m.approx !== Infinity };
}

/** Takes back from `held` every seat whose priority equals r(d_loser, held_loser), the highest one left out. */
function splitTie(contest: Contest, held: number[], loser: number, value: Exact): Tie {
  const stake = held[loser];
  const tied: number[] = [];
  let contested = 0;
  for (let player = 0; player < held.length; player++) {
    if (contest.weights[player] === 0) continue;
    const seats = held[player];
    if (seats > 0 && comparePriorities(contest, player, seats - 1, loser, stake) === 0) {
      held[player]--;
      contested++;
      tied.push(player);
    } else if (comparePriorities(contest, player, seats, loser, stake) === 0) tied.push(player);
  }
  const size = tied.length;
  let count: bigint | undefined;
  return {
    kind: "tie",
    assured: held,
    tied,
    contested,
    get count(): bigint {
      count ??= binomial(size, contested);
      return count;
    },
    m: value,
    M: value,
    divisors: workingDivisors(contest, value, value, true),
  };
}

/** Rounds at an estimated divisor, then corrects seat by seat. The cost depends on the players, not on the seats. */
export function solveContest(contest: Contest): Solution {
  const { above: held, sum } = countAt(contest, estimateDivisor(contest));
  const isShort = sum < contest.seats;
  const queue = new SeatQueue(contest, held, isShort ? 1 : -1);
  let moved = -1;
  for (let steps = Math.abs(contest.seats - sum); steps > 0; steps--) {
    moved = queue.first;
    queue.advance();
  }
  // The last seat moved and the next one in the queue lie on the two sides of the cut.
  if (moved < 0) moved = new SeatQueue(contest, held, 1).first;
  const winner = isShort ? moved : queue.first;
  const loser = isShort ? queue.first : moved;

  const M = priority(contest, loser, held[loser]);
  if (comparePriorities(contest, winner, held[winner] - 1, loser, held[loser]) === 0) {
    return splitTie(contest, held, loser, M);
  }
  const m = priority(contest, winner, held[winner] - 1);
  return { kind: "unique", allocation: held, m, M, divisors: workingDivisors(contest, m, M, false) };
}

/** Shares the seats by the method, exactly. A tie is reported, never broken. */
export const solve = (problem: Problem): Solution => solveContest(prepare(problem));

/** The seats that each player holds in every solution. */
export const assuredSeats = (solution: Solution): readonly number[] =>
  solution.kind === "tie" ? solution.assured : solution.allocation;

/** `seats` with one more for each of `players`. */
export function withExtraSeats(seats: readonly number[], players: readonly number[]): number[] {
  const result = seats.slice();
  for (const player of players) result[player]++;
  return result;
}

import { compare, divide, type Exact, fromWhole } from "../numbers/exact.ts";
import { type Contest, demandOf } from "../problem/contest.ts";
import { boundaryAt, ruleOf } from "../problem/methods.ts";
import type { Count } from "../solver/count.ts";
import { checkedCountAt, heightsAt, type Span } from "../solver/tentative.ts";

/** The players on a boundary who were rounded by hand. Those in neither list are undecided. */
export interface Choices {
  up: readonly number[];
  down: readonly number[];
}

export const NO_CHOICES: Choices = { up: [], down: [] };

/** What the divisor method hands out at one x. */
export interface Rounding {
  x: Exact;
  count: Count;
  /** Each player's seats. An undecided player may have one more. */
  seats: readonly number[];
  onBoundary: ReadonlySet<number>;
  undecided: ReadonlySet<number>;
  /** The sum, given the choices made. */
  sum: Span;
  /** The sums that any choice could give. */
  reach: Span;
}

export function roundAt(contest: Contest, x: Exact, choices: Choices = NO_CHOICES): Rounding {
  const count = checkedCountAt(contest, x);
  const rule = ruleOf(contest.boundary);
  const [up, down] = [new Set(choices.up), new Set(choices.down)];
  const seats = count.equal.length > 0 ? count.above.slice() : count.above;
  const undecided = new Set<number>();
  let min = count.sum;
  for (const player of count.equal) {
    if (rule === "kept" || (rule === "choice" && up.has(player))) {
      seats[player]++;
      min++;
    } else if (rule === "choice" && !down.has(player)) undecided.add(player);
  }
  return {
    x,
    count,
    seats,
    onBoundary: new Set(count.equal),
    undecided,
    sum: { min, max: min + undecided.size },
    reach: heightsAt(contest, count.sum, count.equal.length),
  };
}

/** A player's seats at x: one count, or two while it is undecided. */
export const seatsAt = ({ seats, undecided }: Rounding, player: number): Span => ({
  min: seats[player],
  max: seats[player] + Number(undecided.has(player)),
});

/** A player's quotient d/x, between the whole numbers `whole` and `whole + 1`, and the boundary between those. */
export interface Quotient {
  value: Exact;
  whole: number;
  boundary: Exact;
}

export function quotientOf(contest: Contest, { x, count, onBoundary }: Rounding, player: number): Quotient {
  const value = divide(demandOf(contest, player), x);
  const above = count.above[player];
  // A quotient on t_a belongs with that boundary, even where it is whole.
  const whole = onBoundary.has(player) || compare(value, fromWhole(above)) >= 0 ? above : above - 1;
  return { value, whole, boundary: boundaryAt(contest.method, whole) };
}

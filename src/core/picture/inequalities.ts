import { divide, type Exact, fromWhole, INFINITY } from "../numbers/exact.ts";
import { type Contest, demandOf } from "../problem/contest.ts";
import { boundaryAt } from "../problem/methods.ts";
import { priority } from "../solver/priority.ts";

/** r(d, a), x and r(d, a − 1). Without a seat there is no last priority to stay under. */
export const prioritiesAround = (contest: Contest, player: number, seats: number, x: Exact): Exact[] => [
  priority(contest, player, seats),
  x,
  seats > 0 ? priority(contest, player, seats - 1) : INFINITY,
];

/** t_(a − 1), d/x and t_a, with t_(−1) read as 0. */
export const boundariesAround = (contest: Contest, player: number, seats: number, x: Exact): Exact[] => [
  seats > 0 ? boundaryAt(contest.method, seats - 1) : fromWhole(0),
  divide(demandOf(contest, player), x),
  boundaryAt(contest.method, seats),
];

import { compare, Exact, provenOrder } from "../numbers/exact.ts";
import { type Contest, demandOf, squareOf } from "../problem/contest.ts";

/** r(d, a) = d / t_a: the claim to one more seat of a player who holds `held`. The demand is not zero. */
export function priority({ demands, weights, boundary }: Contest, player: number, held: number): Exact {
  const demand = demands[player];
  return new Exact(weights[player] / boundary.approx(held), () => {
    const [p, q] = squareOf(demand);
    const [r, s] = boundary.square(BigInt(held));
    return [p * s, q * r];
  });
}

/** The order of r(d_i, a) and r(d_j, b) in the ranking, where infinite priorities rank by demand. */
export function comparePriorities(contest: Contest, i: number, a: number, j: number, b: number): number {
  const { demands, weights, boundary } = contest;
  if (demands[i] === demands[j]) return Math.sign(b - a);
  // Over the same boundary, 0 included, the demands alone decide.
  if (a === b) return provenOrder(weights[i], weights[j]) || compare(demandOf(contest, i), demandOf(contest, j));
  return (
    provenOrder(weights[i] / boundary.approx(a), weights[j] / boundary.approx(b)) ||
    compare(priority(contest, i, a), priority(contest, j, b))
  );
}

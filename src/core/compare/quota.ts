import { divide, type Exact } from "../numbers/exact.ts";
import type { Ratio } from "../numbers/ratio.ts";
import { standardDivisor } from "../picture/landmarks.ts";
import { type Contest, demandOf, withMethod } from "../problem/contest.ts";
import { countAt } from "../solver/count.ts";
import type { Span } from "../solver/tentative.ts";

/** Each player's quota d·A/total, rounded both ways. The two are equal where the quota is whole. */
export interface Quotas {
  /** total / A. A quota is the quotient at this divisor. */
  divisor: Exact;
  floors: readonly number[];
  ceilings: readonly number[];
}

export function quotasOf(contest: Contest, total?: Ratio): Quotas {
  const divisor = standardDivisor(contest, total);
  // Adams rounds every quotient up, and those on his boundaries are the whole ones.
  const { above: ceilings, equal } = countAt(withMethod(contest, "adams"), divisor);
  const floors = ceilings.map((ceiling) => Math.max(0, ceiling - 1));
  for (const player of equal) floors[player]++;
  return { divisor, floors, ceilings };
}

export const quotaOf = (contest: Contest, { divisor }: Quotas, player: number): Exact =>
  divide(demandOf(contest, player), divisor);

/** The quota within four roundings. */
export const approximateQuota = ({ weights }: Contest, { divisor }: Quotas, player: number): number =>
  weights[player] / divisor.approx;

/** Seats outside the quota rounded down or up. It is not certain if that depends on how a tie falls. */
export interface Breach {
  side: "above" | "below";
  isCertain: boolean;
}

export function breachOf({ floors, ceilings }: Quotas, player: number, { min, max }: Span): Breach | null {
  if (max > ceilings[player]) return { side: "above", isCertain: min > ceilings[player] };
  if (min < floors[player]) return { side: "below", isCertain: max < floors[player] };
  return null;
}

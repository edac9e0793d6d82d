import { spellUnits } from "./decimal.ts";
import { type Demand, parseDemand } from "./demand.ts";
import { MAX_DECIMAL_PLACES } from "./limits.ts";

const POWERS_OF_TEN = Array.from({ length: MAX_DECIMAL_PLACES + 1 }, (_, places) => 10n ** BigInt(places));

const isPlainWhole = (demand: Demand): boolean =>
  typeof demand === "number" ? Number.isInteger(demand) : /^\d+$/.test(demand);

/** The finest decimal place of any of the demands, trailing zeros aside. Every demand is a whole number of these. */
export function finestPlace(demands: readonly Demand[]): number {
  let scale = 1n;
  for (const demand of demands) {
    if (isPlainWhole(demand)) continue;
    const [, own] = parseDemand(demand);
    if (own > scale) scale = own;
  }
  return String(scale).length - 1;
}

/** demand × 10^places, for `places` no coarser than the demand's own. */
export function inUnits(demand: Demand, places: number): bigint {
  if (isPlainWhole(demand)) return places === 0 ? BigInt(demand) : BigInt(demand) * POWERS_OF_TEN[places];
  const [p, q] = parseDemand(demand);
  return p * (POWERS_OF_TEN[places] / q);
}

/** The demand after a rise of `change` units of the given place, or a fall if that is negative, as a plain decimal. */
export const shiftDemand = (demand: Demand, change: bigint, places: number): string =>
  spellUnits(inUnits(demand, places) + change, places);

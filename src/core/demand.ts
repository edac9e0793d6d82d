import { decimalToRatio, parseDecimal, spellUnits } from "./decimal.ts";
import { InputError } from "./error.ts";
import { MAX_DECIMAL_PLACES, MAX_DEMAND } from "./limits.ts";
import type { Ratio } from "./ratio.ts";

/** A demand means the decimal that it prints as: 0.1 is one tenth. */
export type Demand = number | string;

const MAX_WHOLE_DIGITS = String(MAX_DEMAND).length;

/** The exact value of a demand, over the smallest power of ten that holds it. */
export function parseDemand(demand: unknown, field = "demand"): Ratio {
  const decimal = typeof demand === "number" || typeof demand === "string" ? parseDecimal(String(demand).trim()) : null;
  if (!decimal) throw new InputError("demand-not-a-number", field, "must be a decimal number");
  if (decimal.negative) throw new InputError("demand-negative", field, "must not be negative");
  if (-decimal.exponent > MAX_DECIMAL_PLACES) {
    throw new InputError("demand-too-precise", field, `must have at most ${MAX_DECIMAL_PLACES} decimal places`);
  }
  if (decimal.digits.length + decimal.exponent <= MAX_WHOLE_DIGITS) {
    const ratio = decimalToRatio(decimal);
    if (ratio[0] <= MAX_DEMAND * ratio[1]) return ratio;
  }
  throw new InputError("demand-too-large", field, "must be at most 10^15");
}

/** The one plain spelling of a valid demand: `0.5` for `.50`, and `1000` for `1e3`. */
export function canonicalDemand(demand: unknown, field = "demand"): string {
  const [units, scale] = parseDemand(demand, field);
  return spellUnits(units, String(scale).length - 1);
}

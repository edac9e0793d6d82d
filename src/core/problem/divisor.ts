import { decimalToRatio, parseDecimal, spellUnits } from "../numbers/decimal.ts";
import { asRatio, Exact, fromRatio, isInfinite, rootOf } from "../numbers/exact.ts";
import type { Ratio } from "../numbers/ratio.ts";
import { InputError } from "./error.ts";
import { MAX_DIVISOR_LENGTH } from "./limits.ts";

const notANumber = (): InputError =>
  new InputError("divisor-not-a-number", "x", "must be a finite number such as 238, 2.5, 640/3 or sqrt(5000)");
const tooLong = (): InputError =>
  new InputError("divisor-too-long", "x", `must fit in ${MAX_DIVISOR_LENGTH} characters`);

function parseTerm(text: string): Ratio {
  const decimal = parseDecimal(text.trim());
  if (!decimal) throw notANumber();
  if (decimal.negative) throw new InputError("divisor-not-positive", "x", "must be greater than 0");
  if (Math.abs(decimal.exponent) >= MAX_DIVISOR_LENGTH) throw tooLong();
  return decimalToRatio(decimal);
}

function parseFraction(text: string): Ratio {
  const [top, bottom = "1", ...rest] = text.split("/");
  if (rest.length > 0) throw notANumber();
  const [[p, q], [r, s]] = [parseTerm(top), parseTerm(bottom)];
  if (r === 0n) throw notANumber();
  return [p * s, q * r];
}

function parseText(text: string): Exact {
  if (text.length > MAX_DIVISOR_LENGTH) throw tooLong();
  const root = /^sqrt\s*\((.*)\)$/i.exec(text.trim());
  return root ? rootOf(parseFraction(root[1])) : fromRatio(parseFraction(text));
}

/** A finite, positive x from an Exact, a decimal, a fraction, or `sqrt(…)` of either. */
export function parseDivisor(x: unknown): Exact {
  const value = typeof x === "string" || typeof x === "number" ? parseText(String(x)) : x;
  if (!(value instanceof Exact) || isInfinite(value)) throw notANumber();
  if (value.approx === 0 && value.square[0] === 0n) {
    throw new InputError("divisor-not-positive", "x", "must be greater than 0");
  }
  return value;
}

/** The value as a plain decimal, or null if its decimals never end. */
export function asDecimal(value: Exact): string | null {
  const ratio = asRatio(value);
  if (!ratio) return null;
  // A denominator 2^a 5^b has more bits than a or b.
  const places = ratio[1].toString(2).length;
  const scaled = ratio[0] * 10n ** BigInt(places);
  return scaled % ratio[1] === 0n ? spellUnits(scaled / ratio[1], places) : null;
}

/** A spelling of a finite value that `parseDivisor` reads back: `2.5` rather than `5/2`, where that fits. */
export function spellDivisor(x: Exact): string {
  const decimal = asDecimal(x);
  return decimal !== null && decimal.length <= MAX_DIVISOR_LENGTH ? decimal : String(x);
}

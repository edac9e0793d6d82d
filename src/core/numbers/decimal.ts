import type { Ratio } from "./ratio.ts";

/** The value digits × 10^exponent. `digits` has no leading or trailing zero, and is empty for zero. */
export interface Decimal {
  negative: boolean;
  digits: string;
  exponent: number;
}

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Reads `12`, `0.5`, `.5` or `1e-7` without building the number, so that a caller can refuse `1e999999999`. */
export function parseDecimal(text: string): Decimal | null {
  const [, sign, whole = "", fraction = "", power = "0"] = DECIMAL.exec(text) ?? [];
  const all = whole + fraction;
  if (all === "") return null;
  const start = all.search(/[1-9]/);
  if (start < 0) return { negative: false, digits: "", exponent: 0 };
  let end = all.length;
  while (all[end - 1] === "0") end--;
  return { negative: sign === "-", digits: all.slice(start, end), exponent: Number(power) + whole.length - end };
}

export function decimalToRatio({ digits, exponent }: Decimal): Ratio {
  const scale = 10n ** BigInt(Math.abs(exponent));
  return exponent >= 0 ? [BigInt(digits) * scale, 1n] : [BigInt(digits), scale];
}

/** units / 10^places, with every one of the places written. */
export function spellFixed(units: bigint, places: number): string {
  if (places === 0) return String(units);
  const digits = String(units).padStart(places + 1, "0");
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** units / 10^places, without trailing zeros. */
export function spellUnits(units: bigint, places: number): string {
  for (; places > 0 && units % 10n === 0n; places--) units /= 10n;
  return spellFixed(units, places);
}

/** A ratio whose denominator is a power of ten, as a plain decimal. */
export const spellDecimal = ([units, scale]: Ratio): string => spellUnits(units, String(scale).length - 1);

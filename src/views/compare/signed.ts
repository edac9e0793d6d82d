import { formatDecimal } from "../../i18n/numbers.ts";

/** `+1` or `−1`. What prints as zero has no sign. */
export function signed(value: number, print: (size: number) => string = formatDecimal): string {
  const size = print(Math.abs(value));
  return /[1-9]/.test(size) ? `${value > 0 ? "+" : "−"}${size}` : size;
}

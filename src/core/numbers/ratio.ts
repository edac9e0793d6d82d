/** A fraction p/q with p ≥ 0 and q ≥ 0, not always in lowest terms. q = 0 stands for infinity. */
export type Ratio = readonly [p: bigint, q: bigint];

export function compareRatios([p, q]: Ratio, [r, s]: Ratio): number {
  const difference = p * s - r * q;
  return difference > 0n ? 1 : difference < 0n ? -1 : 0;
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function lowestTerms([p, q]: Ratio): Ratio {
  const common = gcd(p, q);
  return [p / common, q / common];
}

const bitLength = (n: bigint): number => n.toString(16).length * 4;

/** The whole part of √n, by Newton's method from above. */
export function wholeRoot(n: bigint): bigint {
  if (n < 2n) return n;
  let root = 1n << BigInt(bitLength(n) / 2);
  for (;;) {
    const next = (root + n / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** √(p/q) to within two roundings, however long p and q are. It leaves the range of doubles as 0 or Infinity. */
export function approximateRoot([p, q]: Ratio): number {
  if (q === 0n) return Infinity;
  if (p === 0n) return 0;
  // Scale by an even power of two so that the whole quotient keeps at least 120 bits.
  const shift = 128 + bitLength(q) - bitLength(p);
  const quotient = shift >= 0 ? (p << BigInt(shift)) / q : p / (q << BigInt(-shift));
  const half = Math.trunc(shift / 4);
  return Math.sqrt(Number(quotient)) * 2 ** -half * 2 ** (half - shift / 2);
}

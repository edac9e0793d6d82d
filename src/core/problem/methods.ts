import { Exact } from "../numbers/exact.ts";
import type { Ratio } from "../numbers/ratio.ts";

export type Method = "adams" | "dean" | "hill" | "webster" | "jefferson";

/** A method's boundary t_a, with a ≤ t_a ≤ a + 1. */
export interface Boundary {
  /** t_a within four roundings, and exactly 0 where t_a is 0. */
  approx(a: number): number;
  square(a: bigint): Ratio;
}

// Boundaries are classes because V8 inlines a call that meets up to four of them, but not one that meets two closures.

/** t_a = a + halves/2 */
class Stationary implements Boundary {
  private readonly halves: number;

  constructor(halves: 0 | 1 | 2) {
    this.halves = halves;
  }
  approx(a: number): number {
    return a + this.halves * 0.5;
  }
  square(a: bigint): Ratio {
    return [(2n * a + BigInt(this.halves)) ** 2n, 4n];
  }
}

class HarmonicMean implements Boundary {
  approx(a: number): number {
    return (2 * a * (a + 1)) / (2 * a + 1);
  }
  square(a: bigint): Ratio {
    return [(2n * a * (a + 1n)) ** 2n, (2n * a + 1n) ** 2n];
  }
}

class GeometricMean implements Boundary {
  approx(a: number): number {
    return Math.sqrt(a * (a + 1));
  }
  square(a: bigint): Ratio {
    return [a * (a + 1n), 1n];
  }
}

export const BOUNDARIES: Readonly<Record<Method, Boundary>> = {
  adams: new Stationary(0),
  dean: new HarmonicMean(),
  hill: new GeometricMean(),
  webster: new Stationary(1),
  jefferson: new Stationary(2),
};

export const METHODS = Object.keys(BOUNDARIES) as readonly Method[];

export const isMethod = (value: unknown): value is Method => METHODS.includes(value as Method);

export function boundaryAt(method: Method, a: number): Exact {
  const boundary = BOUNDARIES[method];
  return new Exact(boundary.approx(a), () => boundary.square(BigInt(a)));
}

/** Whether the seat at stake goes to a quotient that is exactly on its boundary. */
export type BoundaryRule = "lost" | "kept" | "choice";

/** A whole quotient gets itself, so t_a = a loses the seat and t_a = a + 1 keeps it. Those are exact in doubles. */
export function ruleOf(boundary: Boundary): BoundaryRule {
  const t = boundary.approx(1);
  return t === 1 ? "lost" : t === 2 ? "kept" : "choice";
}

/** With t_0 = 0 every first priority is infinite, so every player with a demand has a seat at any divisor. */
export const seatsEveryone = (boundary: Boundary): boolean => boundary.approx(0) === 0;

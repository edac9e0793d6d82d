import { Exact } from "../numbers/exact.ts";
import type { Ratio } from "../numbers/ratio.ts";
import { type Demand, parseDemand, weigh } from "./demand.ts";
import { InputError } from "./error.ts";
import { MAX_SEATS } from "./limits.ts";
import { BOUNDARIES, type Boundary, isMethod, METHODS, type Method } from "./methods.ts";
import { finestPlace, inUnits } from "./units.ts";

export interface Problem {
  seats: number;
  /** A demand means the decimal that it prints as: 0.1 is one tenth. */
  demands: readonly (number | string)[];
  method: Method;
}

/** A problem that has been checked, with the doubles that the fast paths use. */
export interface Contest extends Readonly<Problem> {
  readonly boundary: Boundary;
  /** The demands, each within one rounding, and 0 only for a zero demand. */
  readonly weights: readonly number[];
  readonly totalWeight: number;
  /** n, the number of players whose demand is not zero. */
  readonly active: number;
}

export function checkSeats(seats: unknown): number {
  if (typeof seats !== "number" || Math.floor(seats) !== seats) {
    throw new InputError("seats-not-whole", "seats", "must be a whole number");
  }
  if (seats < 1 || seats > MAX_SEATS) throw new InputError("seats-out-of-range", "seats", "must be from 1 to 10^9");
  return seats;
}

export function prepare(problem: Problem): Contest {
  if (typeof problem !== "object" || problem === null) {
    throw new InputError("problem-invalid", "problem", "must be an object with seats, demands and method");
  }
  const { demands, method } = problem;
  const seats = checkSeats(problem.seats);
  if (!isMethod(method)) throw new InputError("method-unknown", "method", `must be one of ${METHODS.join(", ")}`);
  if (!Array.isArray(demands) || demands.length === 0) {
    throw new InputError("demands-empty", "demands", "must be an array with at least one demand");
  }
  const weights = new Array<number>(demands.length);
  let totalWeight = 0;
  let active = 0;
  for (let player = 0; player < demands.length; player++) {
    const weight = weigh(demands[player], player);
    weights[player] = weight;
    totalWeight += weight;
    if (weight > 0) active++;
  }
  if (active === 0) throw new InputError("demands-all-zero", "demands", "must not all be zero");
  return { seats, demands, method, boundary: BOUNDARIES[method], weights, totalWeight, active };
}

export const withMethod = (contest: Contest, method: Method): Contest => ({
  ...contest,
  method,
  boundary: BOUNDARIES[method],
});

export function squareOf(demand: Demand): Ratio {
  const [p, q] = parseDemand(demand);
  return [p * p, q * q];
}

export function demandOf({ demands, weights }: Contest, player: number): Exact {
  const demand = demands[player];
  return new Exact(weights[player], () => squareOf(demand));
}

/** The exact sum of the demands, over a power of ten. */
export function totalDemand({ demands }: Pick<Problem, "demands">): Ratio {
  const places = finestPlace(demands);
  return [demands.reduce((total, demand) => total + inUnits(demand, places), 0n), inUnits(1, places)];
}

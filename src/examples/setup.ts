import type { Method } from "../core/problem/methods.ts";
import { EXAMPLES, type Example } from "./index.ts";

/** A problem as the page holds it. The three lists have an entry for each player. */
export interface Setup {
  seats: number;
  method: Method;
  /** Each in its one plain spelling. */
  demands: readonly string[];
  /** Empty for an unnamed player. */
  names: readonly string[];
  /** Places in the palette. A player keeps its own when the table is sorted or a row is removed. */
  colours: readonly number[];
}

export const PALETTE_SIZE = 8;

export const defaultColours = (count: number): number[] =>
  Array.from({ length: count }, (_, player) => player % PALETTE_SIZE);

export const setupOf = ({ seats, method, demands, names }: Omit<Example, "id">): Setup => ({
  seats,
  method,
  demands: demands.map(String),
  names,
  colours: defaultColours(demands.length),
});

export const isSameList = (a: readonly (string | number)[], b: readonly (string | number)[]): boolean =>
  a === b || (a.length === b.length && a.every((item, index) => String(item) === String(b[index])));

export const isSameSetup = (a: Setup, b: Setup): boolean =>
  a.seats === b.seats && a.method === b.method && isSameList(a.demands, b.demands) && isSameList(a.names, b.names);

export const hasExampleNames = (names: readonly string[]): boolean =>
  EXAMPLES.some((example) => isSameList(example.names, names));

/** The example that has these players, and whether the seats and the method are the example's too. */
export function matchExample(setup: Setup): { example: Example; isWhole: boolean } | null {
  const alike = EXAMPLES.filter(
    ({ names, demands }) => isSameList(demands, setup.demands) && isSameList(names, setup.names),
  );
  const whole = alike.find(({ seats, method }) => seats === setup.seats && method === setup.method);
  const nearest =
    alike.find(({ seats }) => seats === setup.seats) ?? alike.find(({ method }) => method === setup.method);
  return alike.length > 0 ? { example: whole ?? nearest ?? alike[0], isWhole: whole !== undefined } : null;
}

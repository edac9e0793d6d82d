import { asRatio, compare } from "../numbers/exact.ts";
import { standardDivisor } from "../picture/landmarks.ts";
import { roundAt } from "../picture/rounding.ts";
import { standingOf } from "../picture/standing.ts";
import { blindWindow, holds } from "../picture/window.ts";
import { type Contest, prepare } from "../problem/contest.ts";
import { BOUNDARIES, METHODS, type Method, ruleOf } from "../problem/methods.ts";
import { type Solution, solveContest } from "../solver/solve.ts";

/** The first guess fails; a tie that one divisor settles; a tie that no divisor does. */
export const EXERCISE_KINDS = ["miss", "tie", "none"] as const;
export type ExerciseKind = (typeof EXERCISE_KINDS)[number];

interface Exercise {
  seats: number;
  method: Method;
  demands: number[];
}

/** A source of numbers in [0, 1), like Math.random. */
type Random = () => number;

const between = (random: Random, low: number, high: number): number => low + Math.floor(random() * (high - low + 1));

/** `preferred` if it can give that kind of problem, and otherwise a method that can. */
function methodFor(kind: ExerciseKind, preferred: Method, random: Random): Method {
  const hasChoice = (method: Method): boolean => ruleOf(BOUNDARIES[method]) === "choice";
  if (kind === "miss" || hasChoice(preferred) === (kind === "tie")) return preferred;
  if (kind === "tie") return "webster";
  const methods = METHODS.filter((method) => !hasChoice(method));
  return methods[between(random, 0, methods.length - 1)];
}

/** Four or five different round demands, the largest first. */
function drawDemands(random: Random): number[] {
  const [count, unit] = [between(random, 4, 5), random() < 0.5 ? 10 : 50];
  const demands = new Set<number>();
  while (demands.size < count) demands.add(unit * between(random, 100 / unit, 950 / unit));
  return [...demands].sort((a, b) => b - a);
}

/** The working divisors are a fair target: at least 2% wide, and total / seats is not among them. */
function isFairMiss(contest: Contest, { kind, m, M }: Solution): boolean {
  const standing = standingOf(contest, roundAt(contest, standardDivisor(contest)));
  return kind === "unique" && m.approx > 1.02 * M.approx && (standing.kind === "over" || standing.kind === "under");
}

/** The tie is at a whole x other than total / seats. Under Hill different demands tie only at a root. */
function isFairTie(contest: Contest, { kind, m }: Solution): boolean {
  return kind === "tie" && (asRatio(m)?.[1] ?? 1n) === 1n && compare(m, standardDivisor(contest)) !== 0;
}

/** A small problem of the kind asked for, whose first guess is whole and whose answer is in the opening window. */
export function makeExercise(kind: ExerciseKind, preferred: Method, random: Random): Exercise {
  const method = methodFor(kind, preferred, random);
  for (;;) {
    const exercise = { method, demands: drawDemands(random), seats: between(random, 8, 25) };
    if (exercise.demands.reduce((total, demand) => total + demand) % exercise.seats !== 0) continue;
    const contest = prepare(exercise);
    const solution = solveContest(contest);
    if (!(kind === "miss" ? isFairMiss : isFairTie)(contest, solution)) continue;
    const window = blindWindow(contest, solution);
    if (holds(window, solution.M.approx) && holds(window, solution.m.approx)) return exercise;
  }
}

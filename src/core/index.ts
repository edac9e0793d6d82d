export { type Margin, margins } from "./compare/margins.ts";
export type { Exact } from "./numbers/exact.ts";
export type { Problem } from "./problem/contest.ts";
export { InputError, type InputErrorCode } from "./problem/error.ts";
export type { Method } from "./problem/methods.ts";
export { type DivisorRange, type Solution, solve } from "./solver/solve.ts";
export { tentative } from "./solver/tentative.ts";

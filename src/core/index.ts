export type { Problem } from "./contest.ts";
export { InputError, type InputErrorCode } from "./error.ts";
export type { Exact } from "./exact.ts";
export { type Margin, margins } from "./margins.ts";
export type { Method } from "./methods.ts";
export { type DivisorRange, type Solution, solve } from "./solve.ts";
export { tentative } from "./tentative.ts";

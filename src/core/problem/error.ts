export type InputErrorCode =
  | "problem-invalid"
  | "method-unknown"
  | "seats-not-whole"
  | "seats-out-of-range"
  | "demands-empty"
  | "demands-all-zero"
  | "demand-not-a-number"
  | "demand-negative"
  | "demand-too-large"
  | "demand-too-precise"
  | "divisor-not-a-number"
  | "divisor-not-positive"
  | "divisor-too-long"
  | "divisor-too-small";

/** Bad input. `code` says what is wrong and `field` where: `seats`, `method`, `demands[2]` or `x`. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly code: InputErrorCode;
  readonly field: string;

  constructor(code: InputErrorCode, field: string, complaint: string) {
    super(`${field} ${complaint}`);
    this.code = code;
    this.field = field;
  }
}

/** The result of `attempt`, or the code of the InputError that it throws. */
export function orErrorCode<T>(attempt: () => T): { value: T } | { code: InputErrorCode } {
  try {
    return { value: attempt() };
  } catch (error) {
    if (error instanceof InputError) return { code: error.code };
    throw error;
  }
}

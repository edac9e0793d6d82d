import { ImportError } from "./fault.ts";
import { interpret } from "./interpret.ts";
import { type LoadOptions, loadSource } from "./load.ts";
import type { Choices, Reading } from "./reading.ts";

export type { Fault, FaultCode } from "./fault.ts";
export type { Source } from "./load.ts";
export type { Choices, Doubt, LeftOut, Reading } from "./reading.ts";
export { ImportError, interpret, type LoadOptions, loadSource };

/**
 * The best reading of a file or a paste. Rejects with an ImportError unless every player is valid.
 * A preview calls `loadSource` once and `interpret` after each choice, and gets the faults as data.
 */
export async function readPlayers(input: Uint8Array | string, options: LoadOptions & Choices = {}): Promise<Reading> {
  const reading = interpret(loadSource(input, options), options);
  const [fault] = reading.faults;
  if (fault) throw new ImportError(fault, reading.orientation === "across" ? "Column" : "Row");
  return reading;
}

import { MAX_INPUT_BYTES } from "../core/limits.ts";
import type { Fault } from "./fault.ts";

/** A paste is measured in UTF-8, as the same text in a file would be. */
export function sizeFault(input: Uint8Array | string): Fault | null {
  const fits = (bytes: { length: number }) => bytes.length <= MAX_INPUT_BYTES;
  if (fits(input) && (typeof input !== "string" || fits(new TextEncoder().encode(input)))) return null;
  return { code: "input-too-large", limit: MAX_INPUT_BYTES };
}

import type { Method } from "../core/problem/methods.ts";
import { EXAMPLE_DATA } from "./data.ts";

export type ExampleId = (typeof EXAMPLE_DATA)[number]["id"];

export interface Example {
  id: ExampleId;
  method: Method;
  seats: number;
  names: readonly string[];
  demands: readonly number[];
  /** The result that the authority published. */
  officialSeats?: readonly number[];
}

export const EXAMPLES: readonly Example[] = EXAMPLE_DATA;

export function findExample(id: ExampleId): Example;
export function findExample(id: string): Example | undefined;
export function findExample(id: string): Example | undefined {
  return EXAMPLES.find((example) => example.id === id);
}

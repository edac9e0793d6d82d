import type { Contest } from "../problem/contest.ts";
import type { Rounding } from "./rounding.ts";

/** Where an x stands against the seats. It is read off the rounding alone, so it gives no answer away. */
type Standing =
  | { kind: "exact" }
  /** By how many seats at the least, whatever is chosen on a boundary. */
  | { kind: "over" | "under"; by: number }
  /** Rounding `up` of the `size` players on a boundary upwards would make the seats. */
  | { kind: "choice"; up: number; size: number; isSpoilt: boolean };

export function standingOf({ seats }: Contest, { sum, reach }: Rounding): Standing {
  if (sum.min === seats && sum.max === seats) return { kind: "exact" };
  if (reach.min > seats) return { kind: "over", by: sum.min - seats };
  if (reach.max < seats) return { kind: "under", by: seats - sum.max };
  const isSpoilt = sum.min > seats || sum.max < seats;
  return { kind: "choice", up: seats - reach.min, size: reach.max - reach.min, isSpoilt };
}

import { parseDecimal } from "../../core/decimal.ts";

/** A string is always text. `{ decimal }` is a number with more digits than a float holds, such as a demand. */
export type TableCell = string | number | bigint | { decimal: string };

export interface Table {
  header: readonly string[];
  rows: readonly (readonly TableCell[])[];
}

export const spell = (cell: TableCell): string => (typeof cell === "object" ? cell.decimal : String(cell));

/** Only what really spells a number escapes the treatment of text. */
export const isNumber = (cell: TableCell): boolean => typeof cell !== "string" && parseDecimal(spell(cell)) !== null;

import { guard } from "../guard.ts";
import { isNumber, spell, type Table, type TableCell } from "./table.ts";

function field(cell: TableCell): string {
  if (isNumber(cell)) return spell(cell);
  const text = guard(spell(cell));
  // Every usual separator is quoted, since a spreadsheet may split at its own locale's.
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function join({ header, rows }: Table, delimiter: string): string {
  return [header, ...rows].map((cells) => `${cells.map(field).join(delimiter)}\r\n`).join("");
}

/** To be saved as UTF-8. Without the byte-order mark, Excel would assume the system's code page. */
export const toCsv = (table: Table): string => `\ufeff${join(table, ",")}`;

/** The clipboard's `text/plain`. */
export const toTsv = (table: Table): string => join(table, "\t");

import { MAX_PLAYERS } from "../core/limits.ts";
import { isAllocationHeader } from "./allocation-header.ts";
import { isAmount, weighConventions } from "./amount.ts";
import type { Fault } from "./fault.ts";
import { unguard } from "./guard.ts";
import { nameFault, type Player, toPlayer } from "./player.ts";
import { isFilled, type Row, textOf } from "./sheet.ts";
import { sizeFault } from "./size.ts";
import { splitDelimited } from "./text/delimited.ts";
import { measureOf } from "./words.ts";

const TOO_MANY: Fault = { code: "too-many-players", limit: MAX_PLAYERS };

/** In a single column a blank line is a blank cell: dropping it would move every later value to the wrong player. */
function withBlanks(rows: Row[]): Row[] {
  const byNumber = new Map(rows.map((row) => [row.number, row]));
  const length = Math.min(rows[rows.length - 1].number, MAX_PLAYERS + 2);
  return Array.from({ length }, (_, i) => byNumber.get(i + 1) ?? { number: i + 1, cells: [] });
}

/**
 * Cells pasted into the table of names and demands, with the top left cell in the column `start`.
 * Each row has only the fields that the block covers. A header is skipped, and cells past the table's edge are ignored.
 */
export function readBlock(text: string, start: keyof Player): { rows: Partial<Player>[] } | { fault: Fault } {
  const tooLarge = sizeFault(text);
  if (tooLarge) return { fault: tooLarge };
  const grid = splitDelimited(text, "\t");
  if (grid.overflows) return { fault: TOO_MANY };
  if (grid.rows.length === 0) return { fault: { code: "empty" } };

  const wide = grid.rows.some(({ cells }) => cells.slice(1).some(isFilled));
  // Names with their numbers belong in both columns, wherever the cursor was.
  const hasNames = start === "name" || (wide && !grid.rows.some(({ cells }) => isAmount(cells[0])));
  const demandColumn = hasNames ? (wide ? 1 : null) : 0;
  const top = grid.rows[0];
  const headed =
    demandColumn !== null &&
    grid.rows.length > 1 &&
    !isAmount(top.cells[demandColumn]) &&
    measureOf(top.cells[demandColumn]);
  const body = (wide ? grid.rows : withBlanks(grid.rows)).filter((row) => !headed || row.number > top.number);
  if (body.length > MAX_PLAYERS) return { fault: TOO_MANY };

  const convention = weighConventions(body.map(({ cells }) => cells[demandColumn ?? -1])).proven ?? "point";
  const literal = isAllocationHeader(top.cells);
  const rows: Partial<Player>[] = [];
  for (const { number, cells } of body) {
    const name = hasNames ? unguard(literal ? String(cells[0]) : textOf(cells[0])) : "";
    const read =
      demandColumn === null
        ? (nameFault(number, name) ?? { name })
        : toPlayer(number, name, cells[demandColumn], convention);
    if ("code" in read) return { fault: read };
    rows.push(hasNames || !("demand" in read) ? read : { demand: read.demand });
  }
  return { rows };
}

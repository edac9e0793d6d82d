import { isNumber, spell, type Table, type TableCell } from "./table.ts";

const COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "`": "\\textasciigrave{}",
  '"': "\\texttt{\\char34}",
  // At the start of a row, these would be read as arguments of the \\ before it.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
  // Symbols of worked tables, which pdfLaTeX does not know in text.
  "∞": "$\\infty$",
  "≈": "$\\approx$",
  "√": "$\\surd$",
  "−": "$-$",
  "≤": "$\\leq$",
  "≥": "$\\geq$",
};

function escapeText(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, " ")
    .replace(/[#$%&_{}\\~^<>|`"[\]*∞≈√−≤≥]/g, (char) => COMMANDS[char] ?? `\\${char}`)
    .replace(/([-',])(?=\1)/g, "$1{}");
}

const entry = (cell: TableCell) => (isNumber(cell) ? spell(cell).replace(/^-/, () => "$-$") : escapeText(spell(cell)));
const line = (cells: readonly TableCell[]) => `  ${cells.map(entry).join(" & ")} \\\\`;

/** A `tabular` that needs no package. A column that holds a number is set flush right. */
export function toLatex({ header, rows }: Table): string {
  const alignment = header
    .map((_, column) => (rows.some((cells) => isNumber(cells[column] ?? "")) ? "r" : "l"))
    .join("");
  const rule = "  \\hline";
  return [
    `\\begin{tabular}{${alignment}}`,
    rule,
    line(header),
    rule,
    ...rows.map(line),
    rule,
    "\\end{tabular}",
    "",
  ].join("\n");
}

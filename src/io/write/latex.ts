import { isFlushRight, isNumber, spell, spellHeading, type Table, type TableCell } from "./table.ts";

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
  "×": "$\\times$",
  "–": "\\textendash{}",
};

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const exponent = (raised: string): string =>
  `$^{${[...raised].map((char) => (char === "⁻" ? "-" : SUPERSCRIPTS.indexOf(char))).join("")}}$`;

function escapeText(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, " ")
    .replace(/[#$%&_{}\\~^<>|`"[\]*∞≈√−≤≥×–]/g, (char) => COMMANDS[char] ?? `\\${char}`)
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, exponent)
    .replace(/([-',])(?=\1)/g, "$1{}");
}

const entry = (cell: TableCell) => (isNumber(cell) ? spell(cell).replace(/^-/, () => "$-$") : escapeText(spell(cell)));
const line = (entries: readonly string[]) => `  ${entries.join(" & ")} \\\\`;

/** A `tabular` that needs no package. A column that holds a number is set flush right. */
export function toLatex(table: Table): string {
  const { header, rows, totals } = table;
  const alignment = header.map((_, column) => (isFlushRight(table, column) ? "r" : "l")).join("");
  const rule = "  \\hline";
  return [
    `\\begin{tabular}{${alignment}}`,
    rule,
    line(header.map((heading) => spellHeading(heading, escapeText, (math) => `$${math}$`))),
    rule,
    ...rows.map((cells) => line(cells.map(entry))),
    rule,
    ...(totals ? [line(totals.map(entry)), rule] : []),
    "\\end{tabular}",
    "",
  ].join("\n");
}

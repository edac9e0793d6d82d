// A row is { what, value, unit, detail } with a target of `atLeast` or `atMost`, or with neither if it only informs.

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");

function judge({ value, unit, atLeast, atMost }) {
  if (atLeast !== undefined) return [`≥ ${atLeast}${unit}`, value >= atLeast ? "met" : "MISSED"];
  if (atMost !== undefined) return [`≤ ${atMost}${unit}`, value <= atMost ? "met" : "MISSED"];
  return ["", ""];
}

/** The rows as a Markdown table. */
export function formatTable(rows) {
  const head = ["What", "Target", "Measured", "Result", "Detail"];
  const body = rows.map((row) => {
    const [target, result] = judge(row);
    return [row.what, target, `${figure(row.value)}${row.unit}`, result, row.detail ?? ""];
  });
  const widths = head.map((title, column) => Math.max(title.length, ...body.map((cells) => cells[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...body].map(line).join("\n");
}

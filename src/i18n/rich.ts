/** A sentence with mathematics in it. A plain string is only ever shown as text. */
export type Rich = readonly (string | { math: string })[];

/** rich`$k$ = ${k}`: dollar signs mark mathematics in the literal parts only, so a slot can hold anything. */
export function rich(literals: TemplateStringsArray, ...slots: (string | number | Rich)[]): Rich {
  return literals.flatMap((literal, index): Rich => {
    const parts = literal.split("$").map((part, place) => (place % 2 === 1 ? { math: part } : part));
    const slot = slots[index] ?? "";
    return [...parts, ...(typeof slot === "object" ? slot : [String(slot)])].filter((part) => part !== "");
  });
}

let canvas: { context: CanvasRenderingContext2D; family: string; size?: number } | undefined;

/** The width of semi-bold text in the page's font, so that labels in an SVG can be placed before they are drawn. */
export function textWidth(text: string, size: number): number {
  canvas ??= {
    context: document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D,
    family: getComputedStyle(document.body).fontFamily,
  };
  if (canvas.size !== size) canvas.context.font = `650 ${size}px ${canvas.family}`;
  canvas.size = size;
  // The page uses tabular figures, which are all as wide as 0.
  return canvas.context.measureText(text.replace(/\d/g, "0")).width;
}

/** `text`, cut with an ellipsis to fit `width`. */
export function fitText(text: string, size: number, width: number): string {
  if (textWidth(text, size) <= width) return text;
  const characters = [...text].slice(0, Math.ceil((4 * width) / size));
  while (characters.length > 1 && textWidth(`${characters.join("")}…`, size) > width) characters.pop();
  return `${characters.join("")}…`;
}

import "katex/dist/katex.min.css";
import "./tex.css";
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { classes } from "../classes.ts";
import { type Formula, GAP, typeset } from "./formula.ts";

/** The sources are the page's own and hold no numbers, so there are only so many. */
const templates = new Map<string, HTMLTemplateElement>();

type Gap = { node: Text; pattern: string };

function instantiate(source: string, host: HTMLElement): Gap[] {
  let template = templates.get(source);
  if (!template) {
    template = document.createElement("template");
    template.innerHTML = typeset(source);
    template.content.querySelector("annotation")?.remove();
    templates.set(source, template);
  }
  host.replaceChildren(template.content.cloneNode(true));
  const gaps: Gap[] = [];
  const walker = document.createTreeWalker(host, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    if (node.data.includes("@")) gaps.push({ node, pattern: node.data });
  }
  return gaps;
}

/** Shrinks a formula that is wider than its box. A transform moves nothing else. */
function keepFitted(box: HTMLElement, host: HTMLElement): () => void {
  const observer = new ResizeObserver(() => {
    host.style.scale = host.offsetWidth > box.clientWidth ? String(box.clientWidth / host.offsetWidth) : "";
  });
  observer.observe(box);
  observer.observe(host);
  return () => observer.disconnect();
}

/** A formula. One that `isLive` stays on one line, so that its height is the same whatever its numbers. */
export function Tex({ formula, isLive }: { formula: Formula; isLive?: boolean }): ReactNode {
  const box = useRef<HTMLSpanElement>(null);
  const host = useRef<HTMLSpanElement>(null);
  const shown = useRef<{ source: string; gaps: Gap[] } | null>(null);
  useLayoutEffect(() => keepFitted(box.current as HTMLElement, host.current as HTMLElement), []);
  useLayoutEffect(() => {
    const { source, slots } = formula;
    if (shown.current?.source !== source)
      shown.current = { source, gaps: instantiate(source, host.current as HTMLElement) };
    for (const { node, pattern } of shown.current.gaps) {
      const text = pattern.replace(GAP, (_, index: string) => slots[Number(index)]);
      if (node.data !== text) node.data = text;
    }
  }, [formula]);
  return (
    <span ref={box} className={classes("formula", isLive && "is-live")}>
      <span ref={host} />
    </span>
  );
}

const FONTS = ["1em KaTeX_Main", "italic 1em KaTeX_Math", "1em KaTeX_AMS", "1em KaTeX_Size3"];
let hasFonts = false;

/** False until KaTeX's fonts have come or failed. Formulas shown earlier would shift when they do. */
export function useTexFonts(): boolean {
  const [isReady, setReady] = useState(hasFonts);
  useEffect(() => {
    Promise.allSettled(FONTS.map((font) => document.fonts.load(font))).then(() => {
      hasFonts = true;
      setReady(true);
    });
  }, []);
  return isReady;
}

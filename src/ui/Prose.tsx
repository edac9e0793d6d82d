import { Fragment, type ReactNode } from "react";
import type { Rich } from "../i18n/rich.ts";

/** Letters become variables and `_` lowers the next character: enough for a sentence, with no need to load KaTeX. */
export function InlineMath({ math }: { math: string }): ReactNode {
  const parts = math.split(/(_.|[A-Za-z])/).map((part, index) => {
    const symbol = part.at(-1) ?? "";
    const variable = /[A-Za-z]/.test(symbol) ? <var>{symbol}</var> : symbol;
    return (
      // biome-ignore lint/suspicious/noArrayIndexKey: the parts of one formula never reorder
      <Fragment key={index}>{index % 2 === 0 ? part : part[0] === "_" ? <sub>{variable}</sub> : variable}</Fragment>
    );
  });
  return <span className="math">{parts}</span>;
}

interface Props {
  text: Rich;
  renderMath?: (math: string) => ReactNode;
}

export function Prose({ text, renderMath = (math) => <InlineMath math={math} /> }: Props): ReactNode {
  return text.map((part, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: the parts of one sentence never reorder
    <Fragment key={index}>{typeof part === "string" ? part : renderMath(part.math)}</Fragment>
  ));
}

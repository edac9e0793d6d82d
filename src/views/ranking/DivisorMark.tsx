import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { rankingText } from "../../i18n/catalogues/ranking.ts";
import { useText } from "../../i18n/language.ts";
import { selectRounding } from "../../state/derived.ts";
import { useLab } from "../../state/store.ts";
import { Button } from "../../ui/Button.tsx";

/** The line at x, as a cut through the list. Where the method leaves a choice, it is a bracket round those rows. */
export function DivisorMark({ offset, count }: { offset: number; count: number }): ReactNode {
  const min = useLab((lab) => selectRounding(lab).reach.min);
  const max = useLab((lab) => selectRounding(lab).reach.max);
  const seats = useLab((lab) => lab.setup.seats);
  if (max < offset || min > offset + count) return null;
  const below = (rank: number): string => {
    const rows = Math.min(Math.max(rank - offset, 0), count);
    return `${rows} * var(--ranking-row) + ${Math.sign(rank - seats) / 2 + 0.5} * var(--cut)`;
  };
  return (
    <div
      className="divisor-mark"
      style={{ top: `calc(${below(min)})`, height: `calc(${below(max)} - (${below(min)}))` }}
      aria-hidden
    >
      <var>x</var>
    </div>
  );
}

/** Leads to the line at x, and points the way while that is out of view. */
export function DivisorButton({
  top,
  bottom,
  onClick,
}: {
  top: number;
  bottom: number;
  onClick: () => void;
}): ReactNode {
  const text = useText(rankingText);
  const side = useLab((lab) => {
    const { reach } = selectRounding(lab);
    return reach.max < top - 1 ? "above" : reach.min > bottom ? "below" : null;
  });
  const icon = side === null ? undefined : side === "above" ? ArrowUp : ArrowDown;
  return (
    <Button className="is-x to-x" look="quiet" label={text.toX} icon={icon} onClick={onClick}>
      <var>x</var>
    </Button>
  );
}

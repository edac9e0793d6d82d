import { type RefObject, useLayoutEffect, useState } from "react";

interface VisibleRows {
  /** The rows to render are first ≤ row < end. */
  first: number;
  end: number;
  /** The scrolled-to stretch, in rows. */
  top: number;
  bottom: number;
}

/** The range is widened to whole blocks, so that most scrolling renders nothing. */
const BLOCK = 6;

/** The height of the scroller's rows, which all have the class `row`. */
export const rowHeightIn = (scroller: HTMLElement): number =>
  scroller.querySelector(".row")?.getBoundingClientRect().height || 30;

/** Which of `count` rows of equal height are in view in a scroller. */
export function useVisibleRows(ref: RefObject<HTMLElement | null>, count: number): VisibleRows {
  const [[top, bottom], setView] = useState<readonly number[]>([0, 1]);
  useLayoutEffect(() => {
    const scroller = ref.current;
    if (!scroller) return;
    const update = (): void => {
      const height = rowHeightIn(scroller);
      const next = [
        Math.ceil(scroller.scrollTop / height),
        Math.floor((scroller.scrollTop + scroller.clientHeight) / height),
      ];
      setView((last) => (String(last) === String(next) ? last : next));
    };
    update();
    const observer = new ResizeObserver(update);
    observer.observe(scroller);
    scroller.addEventListener("scroll", update, { passive: true });
    return () => {
      observer.disconnect();
      scroller.removeEventListener("scroll", update);
    };
  }, [ref]);
  const first = Math.max(0, Math.floor((Math.min(top, count) - 2) / BLOCK) * BLOCK);
  return { first, end: Math.min(count, Math.max(first + 1, Math.ceil((bottom + 2) / BLOCK) * BLOCK)), top, bottom };
}

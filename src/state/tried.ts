import { create } from "zustand";
import type { Interval } from "../core/picture/staircase.ts";
import { selectAnalysis, selectRounding } from "./derived.ts";
import { type Lab, useLab } from "./store.ts";

/** A stretch of x over which the sum is known. The sum never rises, so it is the same between two equal tries. */
interface Tried {
  min: number;
  max: number;
  over: Interval;
}

const MOST_KEPT = 600;

/** What the student has uncovered of the staircase while the answer is hidden. */
export const useTried = create<{ tried: readonly Tried[] }>(() => ({ tried: [] }));

function withTry(tried: readonly Tried[], lab: Lab): Tried[] {
  const { min, max } = selectRounding(lab).reach;
  const known = tried.find((stretch) => stretch.min === min && stretch.max === max);
  const ends = [lab.x.approx, ...(known?.over ?? [])];
  const others = tried.filter((stretch) => stretch !== known).slice(1 - MOST_KEPT);
  return [...others, { min, max, over: [Math.min(...ends), Math.max(...ends)] }];
}

useLab.subscribe((lab, previous) => {
  if (!lab.hide) return;
  const isFresh = !previous.hide || selectAnalysis(lab).contest !== selectAnalysis(previous).contest;
  if (isFresh || lab.x !== previous.x)
    useTried.setState(({ tried }) => ({ tried: withTry(isFresh ? [] : tried, lab) }));
});

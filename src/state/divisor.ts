import { compare, type Exact } from "../core/numbers/exact.ts";
import { answerDivisor, nextStop } from "../core/picture/landmarks.ts";
import type { Interval } from "../core/picture/staircase.ts";
import { holds, movedWindow, windowHolding, windowShowingAnswer } from "../core/picture/window.ts";
import { checkedCountAt } from "../core/solver/tentative.ts";
import { selectAnalysis } from "./derived.ts";
import { homeWindow, impliedChoices, isCountable } from "./scene.ts";
import { type Lab, snapshotOf, useLab } from "./store.ts";

/** Choices on a boundary belong to one x, so they go when it moves. */
const movedTo = (lab: Lab, x: Exact): Partial<Lab> =>
  compare(x, lab.x) === 0 ? {} : { x, choices: impliedChoices({ ...lab, x }) };

/** Moves x to a point of the window, which stays still. */
export const dragDivisor = (x: Exact): void => useLab.setState((lab) => movedTo(lab, x));

/** Moves x, and `window` as far as it must go to hold x. Does nothing if x is too small to count at. */
export function showDivisor(x: Exact, window: Interval = useLab.getState().window): void {
  const lab = useLab.getState();
  const { contest } = selectAnalysis(lab);
  if (!isCountable(contest, x)) return;
  useLab.setState({
    ...movedTo(lab, x),
    window: holds(window, x.approx) ? window : windowHolding(contest, window, [x]),
  });
}

/** A keystroke in the field for x. Half-typed values leave no trace on the window. Throws an InputError. */
export function typeDivisor(x: Exact): void {
  const lab = useLab.getState();
  checkedCountAt(selectAnalysis(lab).contest, x);
  const before = lab.edit?.field === "x" ? lab.edit.before : snapshotOf(lab);
  useLab.setState({ edit: { field: "x", before } });
  showDivisor(x, before.window);
}

/** To the next jump or the middle of the next step, `count` times over. */
export function stepDivisor(side: 1 | -1, count = 1): void {
  const lab = useLab.getState();
  let { x } = lab;
  for (let step = 0; step < count; step++) x = nextStop(selectAnalysis(lab).contest, x, side);
  showDivisor(x);
}

export function goToAnswer(): void {
  const lab = useLab.getState();
  const { contest, solution } = selectAnalysis(lab);
  showDivisor(answerDivisor(contest, solution), windowShowingAnswer(contest, solution, lab.window));
}

/** Zooms and pans, from the window as it is or from the one in which a gesture began. */
export function moveWindow(move: Parameters<typeof movedWindow>[2], from = useLab.getState().window): void {
  useLab.setState((lab) => ({ window: movedWindow(selectAnalysis(lab).contest, from, move) }));
}

/** Zooms about x if it is in view, and otherwise about the middle. */
export function zoomWindow(direction: "in" | "out"): void {
  const { x, window } = useLab.getState();
  moveWindow({ factor: direction === "in" ? 1 / 2 : 2, anchor: holds(window, x.approx) ? x.approx : undefined });
}

export const resetWindow = (): void => useLab.setState((lab) => ({ window: homeWindow(lab) }));

export const setDragging = (isDragging: boolean): void => useLab.setState({ isDragging });

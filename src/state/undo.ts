import { freshPicture } from "./scene.ts";
import { type Lab, snapshotOf, useLab } from "./store.ts";

const UNDO_DEPTH = 100;

/** The bookkeeping for any change of problem. */
const turned = (lab: Lab): Partial<Lab> => ({
  revision: lab.revision + 1,
  edit: null,
  draftPick: null,
  step: 0,
  faults: [],
});

/** The bookkeeping for a change that undo can take back. */
export const recorded = (lab: Lab): Partial<Lab> => ({
  ...turned(lab),
  past: [...lab.past.slice(1 - UNDO_DEPTH), snapshotOf(lab)],
  future: [],
});

function travel(from: "past" | "future", to: "past" | "future"): void {
  const lab = useLab.getState();
  const target = lab[from].at(-1);
  if (!target) return;
  // The earlier picture may have had x on the answer.
  const picture = lab.hide ? freshPicture(lab, target.setup) : target;
  useLab.setState({ ...picture, ...turned(lab), [from]: lab[from].slice(0, -1), [to]: [...lab[to], snapshotOf(lab)] });
}

export const undo = (): void => travel("past", "future");
export const redo = (): void => travel("future", "past");

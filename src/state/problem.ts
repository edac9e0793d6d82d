import { answerEnds } from "../core/picture/landmarks.ts";
import { NO_CHOICES } from "../core/picture/rounding.ts";
import { windowHolding } from "../core/picture/window.ts";
import { type ExampleId, findExample } from "../examples/index.ts";
import { isSameSetup, type Setup, setupOf } from "../examples/setup.ts";
import { selectAnalysis } from "./derived.ts";
import { freshPicture, isCountable } from "./scene.ts";
import { type Lab, type Snapshot, snapshotOf, useLab } from "./store.ts";
import { recorded } from "./undo.ts";

/** x stays, so that one sees what changed, and the window moves only to hold x and the answer. */
function keptPicture(lab: Lab, setup: Setup, before: Snapshot): Snapshot {
  const { contest, solution } = selectAnalysis({ setup });
  const { x } = before;
  if (!isCountable(contest, x)) return freshPicture(lab, setup);
  const window = windowHolding(contest, before.window, lab.hide ? [x] : [x, ...answerEnds(contest, solution)]);
  return { setup, x, window, pick: null, choices: NO_CHOICES };
}

/**
 * Changes part of the problem. Changes that name the same `field` in a row are one step of undo and of Back.
 * Throws an InputError, and changes nothing, if the result is not valid.
 */
export function editProblem(change: Partial<Setup>, field?: string): void {
  const lab = useLab.getState();
  const setup = { ...lab.setup, ...change };
  if (isSameSetup(setup, lab.setup)) return;
  const ongoing = lab.edit?.field === field ? lab.edit : null;
  const before = ongoing?.before ?? snapshotOf(lab);
  const isRenaming = Object.keys(change).join() === "names";
  const picture = isRenaming ? { setup, step: lab.step, draftPick: lab.draftPick } : keptPicture(lab, setup, before);
  useLab.setState({ ...(ongoing ? {} : recorded(lab)), ...picture, edit: field ? { field, before } : null });
}

export const endEdit = (): void => useLab.setState({ edit: null });

/** Replaces the problem, and starts x and the window afresh. Throws an InputError if it is not valid. */
export function loadProblem(setup: Setup, modes: Partial<Pick<Lab, "hide">> = {}): void {
  const lab = useLab.getState();
  useLab.setState({ ...recorded(lab), ...modes, ...freshPicture({ ...lab, ...modes }, setup) });
}

export const loadExample = (id: ExampleId): void => loadProblem(setupOf(findExample(id)));

/** Hiding starts x and the window afresh, since where they stand may give the answer away. */
export function setHidden(hide: boolean): void {
  const lab = useLab.getState();
  useLab.setState(hide ? { hide, draftPick: null, ...freshPicture({ ...lab, hide }, lab.setup) } : { hide });
}

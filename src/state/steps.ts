import { type Guess, searchDivisor } from "../core/lessons/guesses.ts";
import { type Progress, progressAt } from "../core/lessons/seatBySeat.ts";
import { guessWindow, sweepWindow } from "../core/lessons/sweep.ts";
import { type Choices, NO_CHOICES } from "../core/picture/rounding.ts";
import type { Procedure } from "../link/link.ts";
import { readLink } from "../link/read.ts";
import { selectAnalysis } from "./derived.ts";
import { memoRecent } from "./memo.ts";
import { impliedChoices } from "./scene.ts";
import { type Scene, useLab } from "./store.ts";
import { pickWinners, toggleWinner } from "./ties.ts";

const search = memoRecent(searchDivisor);
const progress = memoRecent(progressAt);

export const selectGuesses = (scene: Scene): readonly Guess[] => search(selectAnalysis(scene).contest);

/** A step is a seat handed out, or a guess made. */
export const selectLastStep = (scene: Scene): number =>
  scene.by === "priority" ? scene.setup.seats : selectGuesses(scene).length;

export const selectStep = (scene: Scene): number => Math.min(scene.step, selectLastStep(scene));

/** How far the buttons lead: to the end, or to the first tied seat while its winners are not picked. */
export function selectStop(scene: Scene): number {
  const { solution, cut } = selectAnalysis(scene);
  const isWaiting = scene.by === "priority" && solution.kind === "tie" && !scene.pick;
  return isWaiting ? cut.lastIn.above + 1 : selectLastStep(scene);
}

export const selectProgress = (scene: Scene): Progress =>
  progress(selectAnalysis(scene).contest, selectStep(scene), scene.pick);

/** The rounding on a boundary that makes a guess work. Only in a tie is there more than one, and then it is the pick. */
export function choicesAt({ x, outcome, rounding }: Guess, scene: Pick<Scene, "setup" | "pick">): Choices {
  const { reach, count } = rounding;
  if (outcome !== "choice") return NO_CHOICES;
  if (reach.max === scene.setup.seats) return { up: count.equal, down: [] };
  if (reach.min === scene.setup.seats) return { up: [], down: count.equal };
  return impliedChoices({ ...scene, x });
}

/** Where the scene's step puts x. `side` is the way that x is heading. */
function pictureOf(scene: Scene, side: 1 | -1): Pick<Scene, "x" | "choices" | "window"> {
  const { contest } = selectAnalysis(scene);
  if (scene.by === "priority") {
    const { x, choices } = selectProgress(scene);
    return { x, choices, window: sweepWindow(contest, scene.window, x, side) };
  }
  const made = selectGuesses(scene).slice(0, Math.max(1, scene.step));
  const guess = made[made.length - 1];
  return { x: guess.x, choices: choicesAt(guess, scene), window: guessWindow(contest, scene.window, made) };
}

/** Goes to the nearest step that exists, and takes x and the window along. */
export function goToStep(wanted: number, by: Procedure = useLab.getState().by): void {
  const lab = useLab.getState();
  const step = selectStep({ ...lab, by, step: Math.max(0, wanted) });
  useLab.setState({ by, step, ...pictureOf({ ...lab, by, step }, step === lab.step - 1 ? 1 : -1) });
}

export function stepBy(direction: 1 | -1): void {
  const lab = useLab.getState();
  const step = selectStep(lab);
  if (direction > 0 ? step < selectStop(lab) : step > 0) goToStep(step + direction);
}

/** A link to a step that names no x leaves x to the step. */
export function followLinkedStep(): void {
  const { view, x } = readLink(location.hash).link;
  const lab = useLab.getState();
  if (view === "steps" && !x) goToStep(lab.step);
  else useLab.setState({ step: selectStep(lab) });
}

/** Ticks start from none, since the solution on show before any pick is nobody's choice. */
export function tickWinner(player: number, contested: number): void {
  const { pick, draftPick, step } = useLab.getState();
  if (contested === 1 || !(pick || draftPick)) useLab.setState({ draftPick: [] });
  toggleWinner(player);
  goToStep(step);
}

export function drawLots(tied: readonly number[], contested: number): void {
  const lots = tied.map((player) => ({ player, lot: Math.random() })).sort((a, b) => a.lot - b.lot);
  const winners = lots.slice(0, contested).map(({ player }) => player);
  pickWinners(winners.sort((a, b) => a - b));
  goToStep(useLab.getState().step);
}

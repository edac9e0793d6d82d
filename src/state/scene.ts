import type { Exact } from "../core/numbers/exact.ts";
import { type Choices, NO_CHOICES } from "../core/picture/rounding.ts";
import type { Interval } from "../core/picture/staircase.ts";
import { answerWindow, blindWindow, drawable, startingDivisor, windowHolding } from "../core/picture/window.ts";
import type { Contest } from "../core/problem/contest.ts";
import { orErrorCode } from "../core/problem/error.ts";
import type { Solution } from "../core/solver/solve.ts";
import { checkedCountAt } from "../core/solver/tentative.ts";
import { isSameList, type Setup } from "../examples/setup.ts";
import type { Link, LinkFault } from "../link/link.ts";
import { selectAnalysis, selectIsOnTie } from "./derived.ts";
import type { Scene, Snapshot } from "./store.ts";

/** Where the window opens, and where the reset button takes it. */
export function homeWindow(link: Pick<Link, "setup" | "hide">): Interval {
  const { contest, solution } = selectAnalysis(link);
  return link.hide ? blindWindow(contest, solution) : answerWindow(contest, solution);
}

/** The window of a link that names x and no window. */
const openingWindow = (link: Pick<Link, "setup" | "hide">, x: Exact): Interval =>
  windowHolding(selectAnalysis(link).contest, homeWindow(link), [x]);

export const isCountable = (contest: Contest, x: Exact): boolean =>
  "value" in orErrorCode(() => checkedCountAt(contest, x));

/** On the tied jump, a picked solution says who rounds up. Anywhere else nothing is chosen yet. */
export function impliedChoices(scene: Pick<Scene, "setup" | "x" | "pick">): Choices {
  const { solution } = selectAnalysis(scene);
  if (!scene.pick || solution.kind !== "tie" || !selectIsOnTie(scene)) return NO_CHOICES;
  const winners = new Set(scene.pick);
  return { up: scene.pick, down: solution.tied.filter((player) => !winners.has(player)) };
}

function isPickOf(solution: Solution, pick: readonly number[]): boolean {
  if (solution.kind !== "tie" || pick.length !== solution.contested) return false;
  const tied = new Set(solution.tied);
  return pick.every((player) => tied.has(player));
}

/** Fills in what a link leaves open, and drops what does not fit its problem. */
export function sceneOf(link: Link): { scene: Scene; faults: LinkFault[] } {
  const { contest, solution } = selectAnalysis(link);
  const faults: LinkFault[] = [];
  let { x, pick } = link;
  if (x && !isCountable(contest, x)) {
    faults.push({ key: "x", code: "divisor-too-small" });
    x = null;
  }
  if (pick && !isPickOf(solution, pick)) {
    faults.push({ key: "pick", code: "pick-invalid" });
    pick = null;
  }
  if (link.hide) pick = null;
  const window = link.window ? drawable(contest, link.window) : x ? openingWindow(link, x) : homeWindow(link);
  x ??= startingDivisor(contest, window);
  const choices = link.choices ?? impliedChoices({ setup: link.setup, x, pick });
  return { scene: { ...link, x, window, pick, choices }, faults };
}

/** The shortest link that `sceneOf` turns back into `scene`. */
export function linkOf(scene: Scene): Link {
  const { x, window, choices } = scene;
  const implied = impliedChoices(scene);
  return {
    ...scene,
    window: isSameList(window, openingWindow(scene, x)) ? null : window,
    choices: isSameList(choices.up, implied.up) && isSameList(choices.down, implied.down) ? null : choices,
  };
}

/** x and the window as a link with only the problem would open them. */
export function freshPicture(current: Scene, setup: Setup): Snapshot {
  const { x, window, pick, choices } = sceneOf({
    ...current,
    setup,
    x: null,
    window: null,
    pick: null,
    choices: null,
  }).scene;
  return { setup, x, window, pick, choices };
}

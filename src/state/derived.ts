import { compare, type Exact } from "../core/numbers/exact.ts";
import { type Cut, cutOf } from "../core/picture/cut.ts";
import { type Rounding, roundAt } from "../core/picture/rounding.ts";
import { type Contest, prepare } from "../core/problem/contest.ts";
import type { Method } from "../core/problem/methods.ts";
import { type Solution, solveContest } from "../core/solver/solve.ts";
import { hasExampleNames, type Setup } from "../examples/setup.ts";
import { exampleNames } from "../i18n/catalogues/exampleNames.ts";
import { type Lang, preferredLang } from "../i18n/language.ts";
import { listNames, type NameOf, namer } from "../i18n/names.ts";
import { type Printed, printDivisor, printValue } from "../i18n/numbers.ts";
import type { View } from "../link/link.ts";
import { memoRecent } from "./memo.ts";
import type { Scene } from "./store.ts";

/** All that follows from the problem alone. It is worked out when the problem changes, never while dragging. */
export interface Analysis {
  contest: Contest;
  solution: Solution;
  cut: Cut;
}

const analyse = memoRecent((seats: number, method: Method, demands: readonly string[]): Analysis => {
  const contest = prepare({ seats, method, demands });
  return { contest, solution: solveContest(contest), cut: cutOf(contest) };
});

/** Throws an InputError if the problem is not valid. */
export const selectAnalysis = ({ setup }: { setup: Setup }): Analysis =>
  analyse(setup.seats, setup.method, setup.demands);

const round = memoRecent(roundAt);

export const selectRounding = (scene: Scene): Rounding => round(selectAnalysis(scene).contest, scene.x, scene.choices);

const winnersOf = memoRecent(
  (solution: Solution, pick: readonly number[] | null): ReadonlySet<number> =>
    new Set(solution.kind === "tie" ? (pick ?? solution.tied.slice(0, solution.contested)) : []),
);

/** J_m in the solution on show, which is the first until another is picked. Empty if there is no tie. */
export const selectWinners = (scene: Scene): ReadonlySet<number> =>
  winnersOf(selectAnalysis(scene).solution, scene.pick);

const tiedOf = memoRecent(
  (solution: Solution): ReadonlySet<number> => new Set(solution.kind === "tie" ? solution.tied : []),
);

export const selectTied = (scene: Scene): ReadonlySet<number> => tiedOf(selectAnalysis(scene).solution);

export function selectIsOnTie(scene: Pick<Scene, "setup" | "x">): boolean {
  const { solution } = selectAnalysis(scene);
  return solution.kind === "tie" && compare(scene.x, solution.m) === 0;
}

const BROWSER_LANG = preferredLang(globalThis.navigator?.languages ?? []);

export const selectLang = ({ lang }: Scene): Lang => lang ?? BROWSER_LANG;

export const selectView = ({ view }: Scene): View => view ?? "theory";

const translate = memoRecent((names: readonly string[], lang: Lang): readonly string[] =>
  hasExampleNames(names) ? names.map((name) => exampleNames[lang][name] ?? name) : names,
);

/** The names as shown: an example's are translated, and anyone else's are left alone. Empty for an unnamed player. */
export const selectNames = (scene: Scene): readonly string[] => translate(scene.setup.names, selectLang(scene));

const nameOf = memoRecent(namer);

export const selectNameOf = (scene: Scene): NameOf => nameOf(selectNames(scene), selectLang(scene));

export const selectListedNames = (scene: Scene, players: readonly number[], most?: number): string =>
  listNames(players, selectNameOf(scene), selectLang(scene), most);

/** Whether x counts a player's seat number `seat`: "half" while it is on a boundary and undecided. */
export function selectFill(scene: Scene, player: number, seat: number): "full" | "open" | "half" {
  const { seats, undecided } = selectRounding(scene);
  return seat <= seats[player] ? "full" : seat === seats[player] + 1 && undecided.has(player) ? "half" : "open";
}

/** Whether the player is on a boundary where the method leaves the choice to the student. */
export function selectHasChoice(scene: Scene, player: number): boolean {
  const { reach, onBoundary } = selectRounding(scene);
  return reach.min < reach.max && onBoundary.has(player);
}

const printedDivisor = memoRecent((x: Exact, { m, M }: Solution): Printed => printDivisor(x, [m, M]));

/** x in print, with the digits that set it apart from m and M. */
export const selectPrintedX = (scene: Scene): Printed => printedDivisor(scene.x, selectAnalysis(scene).solution);

/** M and m in print, with the digits that set them apart from each other and from x. */
export function selectPrintedEnds(scene: Scene): Printed[] {
  const { M, m } = selectAnalysis(scene).solution;
  return [M, m].map((end) => printValue(end, [M, m, scene.x]));
}

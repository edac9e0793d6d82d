import { choiceAtRank, rankOfChoice } from "../core/numbers/combinations.ts";
import type { Solution } from "../core/solver/solve.ts";
import { selectAnalysis, selectIsOnTie, selectWinners } from "./derived.ts";
import { memoRecent } from "./memo.ts";
import { impliedChoices } from "./scene.ts";
import { type Scene, useLab } from "./store.ts";

const ascending = (players: readonly number[]): number[] => players.toSorted((a, b) => a - b);

export function pickWinners(pick: readonly number[]): void {
  const lab = useLab.getState();
  useLab.setState({
    pick,
    draftPick: null,
    choices: selectIsOnTie(lab) ? impliedChoices({ ...lab, pick }) : lab.choices,
  });
}

const placeOf = memoRecent((solution: Solution, pick: readonly number[] | null): bigint =>
  solution.kind === "tie" && pick ? rankOfChoice(solution.tied, pick) : 0n,
);

/** The place, from 0, of the solution on show among the C(k, s). */
export const selectSolutionPlace = (scene: Scene): bigint => placeOf(selectAnalysis(scene).solution, scene.pick);

/** To the next or the previous solution, going round at the ends. */
export function stepSolution(direction: 1 | -1): void {
  const lab = useLab.getState();
  const { solution } = selectAnalysis(lab);
  if (solution.kind !== "tie") return;
  const place = (selectSolutionPlace(lab) + BigInt(direction) + solution.count) % solution.count;
  pickWinners(choiceAtRank(solution.tied, solution.contested, place));
}

/** Ticks or unticks a tied player. The ticks become the solution once they are s in number. */
export function toggleWinner(player: number): void {
  const lab = useLab.getState();
  const { solution } = selectAnalysis(lab);
  if (solution.kind !== "tie") return;
  const ticked = lab.draftPick ?? [...selectWinners(lab)];
  const draftPick = ticked.includes(player)
    ? ticked.filter((other) => other !== player)
    : ascending([...ticked, player]);
  if (draftPick.length === solution.contested) pickWinners(draftPick);
  else useLab.setState({ draftPick });
}

/** Rounds a player on a boundary by hand. A full choice that settles the tie becomes the solution on show. */
export function roundPlayer(player: number, direction: "up" | "down"): void {
  const lab = useLab.getState();
  const others = (players: readonly number[]): number[] => players.filter((other) => other !== player);
  const choices = { up: others(lab.choices.up), down: others(lab.choices.down) };
  choices[direction] = ascending([...choices[direction], player]);
  useLab.setState({ choices });
  const { solution } = selectAnalysis(lab);
  if (solution.kind !== "tie" || !selectIsOnTie(lab) || lab.hide) return;
  const [up, down] = [new Set(choices.up), new Set(choices.down)];
  const winners = solution.tied.filter((tied) => up.has(tied));
  const isFull = solution.tied.every((tied) => up.has(tied) || down.has(tied));
  if (isFull && winners.length === solution.contested) pickWinners(winners);
}

import { compare } from "../core/numbers/exact.ts";
import { demandOf } from "../core/problem/contest.ts";
import { assuredSeats } from "../core/solver/solve.ts";
import { PALETTE_SIZE, type Setup } from "../examples/setup.ts";
import { selectAnalysis, selectLang, selectNameOf, selectNames, selectTied } from "./derived.ts";
import { editProblem } from "./problem.ts";
import { useLab } from "./store.ts";

type Players = Pick<Setup, "names" | "demands" | "colours">;

/** An edit starts from the names as shown, so a translated example stays translated. */
function currentPlayers(): Players {
  const lab = useLab.getState();
  return { names: selectNames(lab), demands: lab.setup.demands, colours: lab.setup.colours };
}

export const setName = (player: number, name: string): void =>
  editProblem({ names: currentPlayers().names.with(player, name) }, `name ${player}`);

export const setDemand = (player: number, demand: string): void =>
  editProblem({ demands: currentPlayers().demands.with(player, demand) }, `demand ${player}`);

/** Writes `rows` over the players from `first` on, adding players where they run past the end. */
export function fillPlayers(first: number, rows: readonly { name?: string; demand?: string }[]): void {
  const current = currentPlayers();
  const [names, demands, colours] = [[...current.names], [...current.demands], [...current.colours]];
  const uses = Array.from({ length: PALETTE_SIZE }, (_, colour) => colours.filter((used) => used === colour).length);
  rows.forEach(({ name, demand }, offset) => {
    const player = first + offset;
    names[player] = name ?? names[player] ?? "";
    demands[player] = demand ?? demands[player] ?? "0";
    colours[player] ??= uses.indexOf(Math.min(...uses));
    if (player >= current.names.length) uses[colours[player]]++;
  });
  editProblem({ names, demands, colours });
}

/** A new player starts with no demand, so the picture stays as it is until one is typed. */
export const addPlayer = (): void => fillPlayers(currentPlayers().names.length, [{}]);

/** An unnamed player who moves takes "Player 3" along as a name, or it would turn into another player. */
function keepPlayers(order: readonly number[]): void {
  const { names, demands, colours } = currentPlayers();
  const nameOf = selectNameOf(useLab.getState());
  editProblem({
    names: order.map((player, place) => (player === place ? names[player] : nameOf(player))),
    demands: order.map((player) => demands[player]),
    colours: order.map((player) => colours[player]),
  });
}

/** Throws an InputError if no demand would be left. */
export function removePlayer(player: number): void {
  keepPlayers([...currentPlayers().names.keys()].toSpliced(player, 1));
}

export type SortKey = "name" | "demand" | "seats";

/** Names go from A to Z and numbers from the largest. If they already do, the order is reversed. */
export function sortPlayers(key: SortKey): void {
  const lab = useLab.getState();
  const { contest, solution } = selectAnalysis(lab);
  const [nameOf, tied, seats] = [selectNameOf(lab), selectTied(lab), assuredSeats(solution)];
  const collator = new Intl.Collator(selectLang(lab), { numeric: true });
  const demands = contest.demands.map((_, player) => demandOf(contest, player));
  const order = {
    name: (a: number, b: number) => collator.compare(nameOf(a), nameOf(b)),
    demand: (a: number, b: number) => compare(demands[b], demands[a]),
    seats: (a: number, b: number) => seats[b] - seats[a] || Number(tied.has(b)) - Number(tied.has(a)),
  }[key];
  const players = [...demands.keys()];
  const isSorted = players.every((player) => player === 0 || order(player - 1, player) <= 0);
  const sorted = players.toSorted(isSorted ? (a, b) => order(b, a) : order);
  keepPlayers(sorted);
}

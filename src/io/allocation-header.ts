/** The columns of an exported allocation. Under this header every row is a player, and its name is taken literally. */
const HEADERS = [
  ["Player", "Demand", "Seats (min)", "Seats (max)", "Tied"],
  ["プレイヤー", "要求量", "議席（最小）", "議席（最大）", "同順位"],
];

export function isAllocationHeader(cells: readonly unknown[]): boolean {
  return HEADERS.some((labels) => labels.every((label, i) => cells[i] === label));
}

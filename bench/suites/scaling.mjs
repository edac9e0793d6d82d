// How the cost of solve grows with the seats and with the players.
import { solve } from "../../lib/core/index.js";
import { allocatedBy, duration, race } from "../measure.mjs";
import { equalDemands, METHODS, randomDemands } from "../problems.mjs";
import { figure } from "../table.mjs";

/** "About ten times" is read as at most half as much again. */
const ABOUT_TEN = 15;

/** Not a whole number, so that equal demands all tie for a third of the seats. */
const SEATS_PER_PLAYER = 100 + 1 / 3;

function moreSeats(method) {
  const demands = randomDemands(10_000);
  const [few, many] = race([1e6, 1e9].map((seats) => () => solve({ demands, seats, method })));
  return {
    what: `Time for 10^9 seats over 10^6: 10^4 players, ${method}`,
    value: many.ratio,
    unit: "×",
    atMost: 1.5,
    detail: `${duration(few.time)} to ${duration(many.time)}`,
  };
}

function* morePlayers(label, demandsFor, power) {
  const tasks = [10 ** (power - 1), 10 ** power].map((players) => {
    const problem = { demands: demandsFor(players), seats: Math.round(players * SEATS_PER_PLAYER), method: "hill" };
    return () => solve(problem);
  });
  const row = (cost, value, from, to) => ({
    what: `${cost} for 10^${power} players over 10^${power - 1}: ${label} demands, hill`,
    value,
    unit: "×",
    atMost: ABOUT_TEN,
    detail: `${from} to ${to}`,
  });
  const [few, many] = race(tasks);
  yield row("Time", many.ratio, duration(few.time), duration(many.time));
  const bytes = tasks.map(allocatedBy);
  yield row("Memory", bytes[1] / bytes[0], ...bytes.map((count) => `${figure(count / 1e6)} MB`));
}

export function* rows() {
  for (const method of METHODS) yield moreSeats(method);
  for (const power of [5, 6]) yield* morePlayers("random", randomDemands, power);
  for (const power of [5, 6]) yield* morePlayers("equal", equalDemands, power);
}

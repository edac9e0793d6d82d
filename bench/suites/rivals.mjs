// solve against the npm packages that do the same job in floating point.
import { isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import dhondt from "dhondt";
import sainteLague from "sainte-lague";
import { solve } from "../../lib/core/index.js";
import { duration, race } from "../measure.mjs";
import { findExample, METHODS, randomDemands } from "../problems.mjs";

/** `apportionment` prints a line of its own when it loads. */
async function importQuietly(name) {
  const { log } = console;
  console.log = () => {};
  return import(name).finally(() => Object.assign(console, { log }));
}

const { adams, huntingtonHill, webster, jefferson } = await importQuietly("apportionment");

// Only `run` is timed. Each package gets its input in its own form beforehand, and `read` converts its answer.
const viaApportionment = (method) => (demands, seats) => ({
  name: "apportionment",
  run: () => method(demands, seats),
  read: (result) => result.exact?.apportionment,
});
const viaSainteLague = (demands, seats) => {
  const votes = { ...demands };
  return { name: "sainte-lague", run: () => sainteLague(votes, seats), read: Object.values };
};
const viaDhondt = (demands, seats) => ({ name: "dhondt", run: () => dhondt.compute(demands, seats), read: Array.from });

const RIVALS = {
  adams: [viaApportionment(adams)],
  hill: [viaApportionment(huntingtonHill)],
  webster: [viaApportionment(webster), viaSainteLague],
  jefferson: [viaApportionment(jefferson), viaDhondt],
};

/** A rival that takes a second is timed by one call alone, and one that takes ten is stopped. */
const REPEAT_BELOW_MS = 1000;
const GIVE_UP_MS = 10_000;

function tryOnce(rival, allocation) {
  const start = performance.now();
  try {
    const result = runInNewContext("run()", { run: rival.run }, { timeout: GIVE_UP_MS });
    const time = performance.now() - start;
    return { ...rival, time, note: isDeepStrictEqual(rival.read(result), allocation) ? "" : " (ANSWER DIFFERS)" };
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return { ...rival, time: GIVE_UP_MS, note: " (stopped)" };
  }
}

function against(label, problem, atLeast) {
  const { demands, seats, method } = problem;
  const { allocation } = solve(problem);
  const rivals = RIVALS[method].map((rival) => tryOnce(rival(demands, seats), allocation));
  const repeated = rivals.filter(({ time }) => time < REPEAT_BELOW_MS);
  const [own, ...theirs] = race([() => solve(problem), ...repeated.map(({ run }) => run)]);
  const timed = rivals.map((rival) => ({ ...rival, ratio: rival.time / own.time, ...theirs[repeated.indexOf(rival)] }));
  const times = timed.map(({ name, time, note }) => `${name} ${duration(time)}${note}`);
  return {
    what: `Speed against the fastest package: ${label}, ${method}`,
    value: Math.min(...timed.map(({ ratio }) => ratio)),
    unit: "×",
    atLeast,
    detail: [`solve ${duration(own.time)}`, ...times].join(", "),
  };
}

/** The least that any divisor method does: divide each demand, round it, and keep the seats and their sum. */
function roundingPass(demands, divisor) {
  const seats = new Array(demands.length);
  let sum = 0;
  for (let player = 0; player < demands.length; player++) {
    seats[player] = Math.floor(demands[player] / divisor + 0.5);
    sum += seats[player];
  }
  return { seats, sum };
}

function inPasses(label, problem) {
  const numbers = problem.demands.map(Number);
  const divisor = numbers.reduce((a, b) => a + b) / problem.seats;
  const [pass, own] = race([() => roundingPass(numbers, divisor), () => solve(problem)]);
  return {
    what: `solve in plain rounding passes: ${label}, ${problem.method}`,
    value: own.ratio,
    unit: " passes",
    detail: `solve ${duration(own.time)}, one pass ${duration(pass.time)}`,
  };
}

export function* rows() {
  const large = { demands: randomDemands(10_000), seats: 1e6 };
  const cases = [
    ["bundestag-2025", findExample("bundestag-2025"), 2],
    ["us-2020", findExample("us-2020"), 2],
    ["10^4 players, 10^6 seats", large, 10],
  ];
  // Every method runs before any is timed, so that none is timed in code compiled for it alone.
  const { demands, seats } = findExample("us-2020");
  race(METHODS.map((method) => () => solve({ demands, seats, method })));
  race(Object.values(RIVALS).map(([rival]) => rival(demands, seats).run));

  for (const [label, { demands, seats }, atLeast] of cases) {
    for (const method of Object.keys(RIVALS)) yield against(label, { demands, seats, method }, atLeast);
  }
  for (const method of METHODS) yield inPasses("10^4 players", { ...large, method });
  yield inPasses("10^4 demands as text", { ...large, demands: large.demands.map(String), method: "webster" });
}

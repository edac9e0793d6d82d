// Both procedures the slow and obvious way, sharing no code with the solver. Values are squares, as [p, q].

const BOUNDARY_SQUARES = {
  adams: (a) => [a * a, 1n],
  dean: (a) => [4n * a * a * (a + 1n) * (a + 1n), (2n * a + 1n) * (2n * a + 1n)],
  hill: (a) => [a * a + a, 1n],
  webster: (a) => [4n * a * a + 4n * a + 1n, 4n],
  jefferson: (a) => [a * a + 2n * a + 1n, 1n],
};

export const order = ([p, q], [r, s]) => Math.sign(Number(p * s - r * q));

export function square(demand) {
  const [whole, fraction = ""] = String(demand).split(".");
  return [BigInt(whole + fraction) ** 2n, 100n ** BigInt(fraction.length)];
}

export function prioritySquare(method, demand, held) {
  const [[p, q], [r, s]] = [square(demand), BOUNDARY_SQUARES[method](BigInt(held))];
  return [p * s, q * r];
}

export const rankOrder = (a, b) =>
  a.value[1] === 0n && b.value[1] === 0n ? order(b.demand, a.demand) : order(b.value, a.value);

/** Each player's first `depth` priorities, sorted. The first `depth` rows are the true ranking. */
export function naiveRanking({ method, demands }, depth) {
  const claims = demands.flatMap((demand, player) =>
    Array.from({ length: Number(demand) === 0 ? 0 : depth }, (_, held) => ({
      player,
      seat: held + 1,
      demand: square(demand),
      value: prioritySquare(method, demand, held),
    })),
  );
  return claims.sort(rankOrder);
}

export function subsets(items, size) {
  if (size === 0) return [[]];
  return items.flatMap((item, index) => subsets(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]));
}

/** Every way to add a seat to `size` of `players`, each as a string. */
export const allocations = (base, players, size) =>
  subsets(players, size)
    .map((chosen) => base.map((seats, player) => seats + Number(chosen.includes(player))).join())
    .sort();

export function priorityMethod(problem) {
  const ranking = naiveRanking(problem, problem.seats + 1);
  const last = ranking[problem.seats - 1];
  const sure = ranking.filter((claim) => rankOrder(claim, last) < 0);
  const level = ranking.filter((claim) => rankOrder(claim, last) === 0).map((claim) => claim.player);
  const base = problem.demands.map((_, player) => sure.filter((claim) => claim.player === player).length);
  const solutions = allocations(base, level, problem.seats - sure.length);
  return { solutions, m: last.value, M: ranking[problem.seats].value };
}

/** Each player's [fewest, most] seats at x, by the rounding rule as it is taught. */
export function roundAll({ method, demands }, [xp, xq]) {
  return demands.map((demand) => {
    const [p, q] = square(demand);
    const quotient = [p * xq, q * xp];
    let a = 0n;
    while (order(quotient, [(a + 1n) ** 2n, 1n]) >= 0) a++;
    const side = order(quotient, [a * a, 1n]) === 0 ? -1 : order(quotient, BOUNDARY_SQUARES[method](a));
    return [Number(a) + Number(side > 0), Number(a) + Number(side >= 0)];
  });
}

/** The allocations of exactly the seats that the divisor x allows. */
export function allocationsAt(problem, x) {
  const rounded = roundAll(problem, x);
  const base = rounded.map(([fewest]) => fewest);
  const free = rounded.flatMap(([fewest, most], player) => (most > fewest ? [player] : []));
  const missing = problem.seats - base.reduce((a, b) => a + b);
  return missing < 0 ? [] : allocations(base, free, missing);
}

/** Tries every jump and a point on every step that could matter, and collects what works. */
export function divisorMethod(problem) {
  const depth = problem.seats + 2;
  const finite = naiveRanking(problem, depth).filter(({ value }) => value[1] > 0n);
  const jumps = finite.slice(0, depth).map(({ value }) => value);
  const steps = jumps.map(([p, q], index) =>
    index ? [p + jumps[index - 1][0], q + jumps[index - 1][1]] : [2n * p, q],
  );
  return [...new Set([...jumps, ...steps].flatMap((x) => allocationsAt(problem, x)))].sort();
}

/** The finest decimal place of plainly written demands, and each of them as a whole number of that place. */
export function wholeUnits(demands) {
  const parts = demands.map((demand) => String(demand).split("."));
  const places = Math.max(...parts.map(([, fraction = ""]) => fraction.replace(/0+$/, "").length));
  const units = parts.map(([whole, fraction = ""]) => BigInt(whole + fraction.padEnd(places, "0").slice(0, places)));
  return { places, units };
}

/** Each player's quota as a whole part and a remainder over the total. */
export function naiveQuotas({ seats, demands }) {
  const { units } = wholeUnits(demands);
  const total = units.reduce((a, b) => a + b);
  return units.map((d) => ({ floor: Number((d * BigInt(seats)) / total), remainder: (d * BigInt(seats)) % total }));
}

/** Every way to hand out the seats left over in which no player is passed over for a smaller remainder. */
export function largestRemainders(problem) {
  const quotas = naiveQuotas(problem);
  const players = [...quotas.keys()];
  const isFair = (chosen) =>
    chosen.every((i) => players.every((j) => chosen.includes(j) || quotas[i].remainder >= quotas[j].remainder));
  const left = quotas.reduce((rest, { floor }) => rest - floor, problem.seats);
  return subsets(players, left)
    .filter(isFair)
    .map((chosen) => quotas.map(({ floor }, player) => floor + Number(chosen.includes(player))).join())
    .sort();
}

/** Each player's fewest and most seats over the solutions. */
export function spans(solutions) {
  const rows = solutions.map((solution) => solution.split(",").map(Number));
  return rows[0].map((_, player) => {
    const seats = rows.map((row) => row[player]);
    return { min: Math.min(...seats), max: Math.max(...seats) };
  });
}

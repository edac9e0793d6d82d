/** low × (low + 1) × … × high. Halving keeps the factors of each multiplication alike in size. */
function product(low: number, high: number): bigint {
  if (low > high) return 1n;
  if (low === high) return BigInt(low);
  const middle = Math.floor((low + high) / 2);
  return product(low, middle) * product(middle + 1, high);
}

export function binomial(k: number, s: number): bigint {
  const fewer = Math.min(s, k - s);
  return product(k - fewer + 1, k) / product(1, fewer);
}

/** Walks the items in order, offering each with the number of remaining choices that include it. */
function walk<T>(items: readonly T[], size: number, takes: (item: T, including: bigint) => boolean): void {
  let choices = binomial(items.length, size);
  for (let index = 0, wanted = size; wanted > 0; index++) {
    const including = (choices * BigInt(wanted)) / BigInt(items.length - index);
    if (takes(items[index], including)) {
      choices = including;
      wanted--;
    } else choices -= including;
  }
}

/** The place, from 0, of `chosen` among all choices of that many `items` in lexicographic order. */
export function rankOfChoice<T>(items: readonly T[], chosen: readonly T[]): bigint {
  const members = new Set(chosen);
  let rank = 0n;
  walk(items, chosen.length, (item, including) => {
    if (!members.has(item)) rank += including;
    return members.has(item);
  });
  return rank;
}

/** The inverse of `rankOfChoice`. */
export function choiceAtRank<T>(items: readonly T[], size: number, rank: bigint): T[] {
  const chosen: T[] = [];
  walk(items, size, (item, including) => {
    const isTaken = rank < including;
    if (isTaken) chosen.push(item);
    else rank -= including;
    return isTaken;
  });
  return chosen;
}

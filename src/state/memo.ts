/**
 * During a drag the page and each panel may hold a different state, and a selector must give each the same object
 * every time, or React renders without end. So this is more than the number of copies of the store.
 */
const KEPT = 10;

/** `compute`, remembering the few results last asked for, so that nothing piles up. */
export function memoRecent<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  const recent: { args: Args; result: Result }[] = [];
  return (...args) => {
    const place = recent.findIndex((entry) => entry.args.every((arg, index) => arg === args[index]));
    if (place !== 0) {
      recent.unshift(place > 0 ? recent.splice(place, 1)[0] : { args, result: compute(...args) });
      recent.splice(KEPT);
    }
    return recent[0].result;
  };
}

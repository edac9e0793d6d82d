import { GCProfiler, getHeapStatistics } from "node:v8";
import { figure } from "./table.mjs";

const WARM_UP_MS = 150;
const BATCH_MS = 10;
const ROUNDS = 31;

/** Results are stored here, so that the compiler cannot drop the work. */
const kept = [null];

function timeBatch(task, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) kept[0] = task();
  return (performance.now() - start) / calls;
}

/** Runs the task until it is compiled, and gives the number of calls that fill a batch. */
function warmUp(task) {
  const end = performance.now() + WARM_UP_MS;
  let calls = 1;
  do calls = Math.min(2 * calls, Math.ceil(BATCH_MS / timeBatch(task, calls)));
  while (performance.now() < end);
  return calls;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Times tasks in turn, round after round, so that a busy machine slows them alike. Each gets its median time in
 * milliseconds, and the median of its ratios to the first task's time in the same round.
 */
export function race(tasks) {
  const calls = tasks.map(warmUp);
  const rounds = Array.from({ length: ROUNDS }, () => tasks.map((task, index) => timeBatch(task, calls[index])));
  return tasks.map((_, index) => ({
    time: median(rounds.map((times) => times[index])),
    ratio: median(rounds.map((times) => times[index] / times[0])),
  }));
}

/** All the bytes that one call allocates, collected or not, which bounds its peak. */
export function allocatedBy(task) {
  const once = () => {
    const profiler = new GCProfiler();
    profiler.start();
    const before = getHeapStatistics();
    kept[0] = task();
    const after = getHeapStatistics();
    const used = ({ heapStatistics }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory;
    const freed = profiler.stop().statistics.reduce((sum, gc) => sum + used(gc.beforeGC) - used(gc.afterGC), 0);
    return after.used_heap_size + after.external_memory - before.used_heap_size - before.external_memory + freed;
  };
  return median(Array.from({ length: 5 }, once));
}

export function duration(ms) {
  if (ms >= 1000) return `${figure(ms / 1000)} s`;
  if (ms >= 1) return `${figure(ms)} ms`;
  return ms >= 0.001 ? `${figure(ms * 1000)} µs` : `${figure(ms * 1e6)} ns`;
}

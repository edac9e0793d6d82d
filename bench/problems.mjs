import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

export const METHODS = ["adams", "dean", "hill", "webster", "jefferson"];

const examples = fileURLToPath(new URL("../src/examples/index.ts", import.meta.url));
export const { findExample } = (await runnerImport(examples, { logLevel: "error" })).module;

/** Whole demands spread evenly from 1 to 10^7, the same on every run (Park and Miller's generator). */
export function randomDemands(players) {
  let state = 1792;
  return Array.from({ length: players }, () => {
    state = (state * 48271) % 2147483647;
    return 1 + (state % 1e7);
  });
}

export const equalDemands = (players) => Array.from({ length: players }, () => 1000);

import { create } from "zustand";

/** The guesses of the divisor method so far, as points of the chart. Their panel loads late, and puts them here. */
export const useGuesses = create<readonly (readonly [x: number, sum: number])[]>(() => []);

import { createContext, useContext } from "react";
import { createStore, useStore } from "zustand";
import type { Exact } from "../core/numbers/exact.ts";
import type { Choices } from "../core/picture/rounding.ts";
import type { Interval } from "../core/picture/staircase.ts";
import type { Link, LinkFault } from "../link/link.ts";
import { readLink } from "../link/read.ts";
import { sceneOf } from "./scene.ts";

/** A link with nothing left for the page to decide about the picture. */
export interface Scene extends Link {
  x: Exact;
  window: Interval;
  choices: Choices;
}

/** What undo brings back. */
export type Snapshot = Pick<Scene, "setup" | "x" | "window" | "pick" | "choices">;

/** Only what the user chose. Everything else is derived. */
export interface Lab extends Scene {
  past: readonly Snapshot[];
  future: readonly Snapshot[];
  /** Rises with each change of problem. The keystrokes of one edit are one change. */
  revision: number;
  /** The field being typed in, and the picture before its first keystroke. */
  edit: { field: string; before: Snapshot } | null;
  /** Winners ticked so far, while they are not yet s in number. */
  draftPick: readonly number[] | null;
  isDragging: boolean;
  faults: readonly LinkFault[];
}

/** With more players than this, work that can wait does so until the new picture is up. */
export const MANY_PLAYERS = 1000;

const store = createStore<Lab>(() => ({
  ...sceneOf(readLink("").link).scene,
  past: [],
  future: [],
  revision: 0,
  edit: null,
  draftPick: null,
  isDragging: false,
  faults: [],
}));

/** A handout or a slide draws another scene than the page's by providing a store of its own. */
export const LabContext = createContext(store);

function useSelection<Part = Lab>(select?: (lab: Lab) => Part): Part {
  return useStore(useContext(LabContext), select as (lab: Lab) => Part);
}

export const useLab = Object.assign(useSelection, store);

export const snapshotOf = ({ setup, x, window, pick, choices }: Snapshot): Snapshot => ({
  setup,
  x,
  window,
  pick,
  choices,
});

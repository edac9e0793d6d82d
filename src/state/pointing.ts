import { create } from "zustand";
import { playersOf } from "../core/picture/cut.ts";
import type { Jump } from "../core/picture/jumps.ts";
import { useLab } from "./store.ts";

/** What the pointer or the focus is on: some players, or just their priorities in one jump. */
interface Spot {
  players: ReadonlySet<number>;
  /** The jump, known by the number of priorities above it. */
  above?: number;
}

const useSpot = create<{ spot: Spot | null }>(() => ({ spot: null }));

/** When the pointer leaves, the light goes back to what has the focus, and the other way round. */
const sources: Record<"pointer" | "focus", Spot | null> = { pointer: null, focus: null };

function setSource(source: keyof typeof sources, spot: Spot | null): void {
  sources[source] = useLab.getState().isDragging ? null : spot;
  useSpot.setState({ spot: sources[source] ?? sources.pointer ?? sources.focus });
}

useLab.subscribe((lab, previous) => {
  if (lab.revision === previous.revision && lab.isDragging === previous.isDragging) return;
  setSource("pointer", null);
  setSource("focus", null);
});

type Handlers = Record<"onPointerEnter" | "onPointerLeave" | "onFocus" | "onBlur", () => void>;

/** Props that light `players` up in every panel. With a `jump`, only their priorities in it are lit. */
export function pointsAt(players: () => Iterable<number>, jump?: Jump): Handlers {
  const spot = (): Spot => ({ players: new Set(players()), above: jump?.above });
  return {
    onPointerEnter: () => setSource("pointer", spot()),
    onPointerLeave: () => setSource("pointer", null),
    onFocus: () => setSource("focus", spot()),
    onBlur: () => setSource("focus", null),
  };
}

export const pointsAtJump = (jump: Jump): Handlers => pointsAt(() => playersOf(jump), jump);

/** Whether a player is lit, or with a `jump`, its priority in that jump. */
export const useIsLit = (player: number, jump?: Jump): boolean =>
  useSpot(({ spot }) => spot?.players.has(player) === true && (!jump || (spot.above ?? jump.above) === jump.above));

export const useIsJumpLit = (jump: Jump): boolean =>
  useSpot(({ spot }) => {
    if (!spot || spot.above !== undefined) return spot?.above === jump.above;
    return jump.claims.some(({ players }) => players.some((player) => spot.players.has(player)));
  });

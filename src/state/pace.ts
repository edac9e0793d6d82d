/**
 * The thumb never waits for the panels. They follow a drag frame by frame while the device keeps up. When it drops
 * frames they take turns, and all catch up as soon as the pointer rests.
 */
import { type Lab, useLab } from "./store.ts";

type Follower = (lab: Lab) => void;

const LONGEST_TURN = 7;
/** One and a half frames at 60 Hz. */
const LATE_MS = 25;
const REST_MS = 60;
/** After this many frames on time, the turns are shortened again. */
const CALM_FRAMES = 150;

/** In the order in which they are due. */
const followers = new Set<Follower>();
/** Frames between one panel's update and the next one's. At 0 all are updated in every frame. */
let turn = 0;
let waitingMove: (() => void) | undefined;

/** Makes the move that is waiting for a frame, if there is one. */
export function finishMove(): void {
  const move = waitingMove;
  waitingMove = undefined;
  move?.();
}

/** Makes a move of a drag: at once, or on a device that drops frames, only the last move before each frame. */
export function moveAtPace(move: () => void): void {
  waitingMove = move;
  if (turn === 0) finishMove();
}

function updateAll(): void {
  for (const follower of followers) follower(useLab.getState());
}

function updateNext(): void {
  const [next] = followers;
  followers.delete(next);
  followers.add(next);
  next(useLab.getState());
}

function paceDrag(): () => void {
  let [lastFrame, lastMove, frames, calm] = [NaN, NaN, 0, 0];
  let seen: Lab | undefined;
  let request = requestAnimationFrame(function onFrame(now) {
    request = requestAnimationFrame(onFrame);
    const length = now - lastFrame;
    lastFrame = now;
    if (length > LATE_MS) [turn, calm] = [Math.min(2 * turn + 1, LONGEST_TURN), 0];
    else if (++calm % CALM_FRAMES === 0) turn >>= 1;
    finishMove();
    if (seen !== useLab.getState()) [seen, lastMove] = [useLab.getState(), now];
    if (turn === 0 || now - lastMove > REST_MS) updateAll();
    else if (++frames % turn === 0 && followers.size > 0) updateNext();
  });
  return () => cancelAnimationFrame(request);
}

let stopPacing: (() => void) | undefined;

useLab.subscribe((lab, previous) => {
  if (lab.isDragging !== previous.isDragging) {
    stopPacing?.();
    stopPacing = lab.isDragging ? paceDrag() : undefined;
  }
  if (!lab.isDragging || turn === 0 || lab.setup !== previous.setup) updateAll();
});

/** Hands `follower` every state at once, except during a drag. Returns the function that stops it. */
export function followAtPace(follower: Follower): () => void {
  followers.add(follower);
  follower(useLab.getState());
  return () => followers.delete(follower);
}

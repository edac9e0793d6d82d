import type { Contest } from "./contest.ts";
import { provenOrder } from "./exact.ts";
import { comparePriorities } from "./priority.ts";

/** 1 walks down the ranking and hands seats out. -1 walks up it and takes them back. */
export type Direction = 1 | -1;

/** A heap of the players by the next seat that each would gain or lose. `advance` writes to `held`. */
export class SeatQueue {
  private readonly contest: Contest;
  private readonly held: number[];
  private readonly direction: Direction;
  private readonly heap: number[] = [];
  private readonly keys: number[];

  constructor(contest: Contest, held: number[], direction: Direction) {
    this.contest = contest;
    this.held = held;
    this.direction = direction;
    this.keys = new Array<number>(held.length);
    for (let player = 0; player < held.length; player++) {
      if (contest.weights[player] === 0 || this.stake(player) < 0) continue;
      this.heap.push(player);
      this.rekey(player);
    }
    for (let index = (this.heap.length >> 1) - 1; index >= 0; index--) this.sink(index);
  }

  /** The player whose seat moves next. Equal priorities come in no set order. */
  get first(): number {
    return this.heap[0];
  }

  /** The a of the priority r(d, a) that the player has in the queue. */
  stake(player: number): number {
    return this.direction > 0 ? this.held[player] : this.held[player] - 1;
  }

  advance(): void {
    const player = this.heap[0];
    this.held[player] += this.direction;
    if (this.stake(player) < 0) this.dropFirst();
    else {
      this.rekey(player);
      this.sink(0);
    }
  }

  /** Takes the first player out of the queue, and moves no seat. */
  dropFirst(): void {
    const last = this.heap.pop() as number;
    if (this.heap.length === 0) return;
    this.heap[0] = last;
    this.sink(0);
  }

  private rekey(player: number): void {
    this.keys[player] = this.contest.weights[player] / this.contest.boundary.approx(this.stake(player));
  }

  private precedes(i: number, j: number): boolean {
    const order =
      provenOrder(this.keys[i], this.keys[j]) || comparePriorities(this.contest, i, this.stake(i), j, this.stake(j));
    return order === this.direction;
  }

  private sink(index: number): void {
    const { heap } = this;
    const player = heap[index];
    for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], player)) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = player;
  }
}

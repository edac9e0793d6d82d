import { clamp } from "../core/numbers/clamp.ts";
import type { Interval } from "../core/picture/staircase.ts";

export interface Scale {
  (value: number): number;
  invert(pixel: number): number;
  domain: Interval;
  range: Interval;
}

const carry = (value: number, [from, to]: Interval, [start, end]: Interval): number =>
  start + (from === to ? 0.5 : (value - from) / (to - from)) * (end - start);

/** A linear scale. d3-scale's would bring its colour parser and number formats into the first load, 7 kB in all. */
export const linearScale = (domain: Interval, range: Interval): Scale =>
  Object.assign((value: number) => carry(value, domain, range), {
    invert: (pixel: number) => carry(pixel, range, domain),
    domain,
    range,
  });

/** The same scale, on which a value outside the domain waits at the edge. */
export const clamped = (scale: Scale): Scale =>
  Object.assign((value: number) => scale(clamp(value, ...scale.domain)), scale);

import type { Exact } from "../core/numbers/exact.ts";
import type { Choices } from "../core/picture/rounding.ts";
import type { Interval } from "../core/picture/staircase.ts";
import type { Setup } from "../examples/setup.ts";
import type { FieldErrorCode } from "../i18n/catalogues/errors.ts";
import type { linkText } from "../i18n/catalogues/link.ts";
import type { Lang } from "../i18n/language.ts";

export const VIEWS = ["theory", "steps", "compare"] as const;
export type View = (typeof VIEWS)[number];

export const PROCEDURES = ["priority", "divisor"] as const;
export type Procedure = (typeof PROCEDURES)[number];

/** The parts of the comparison. */
export const PARTS = ["seats", "staircases", "bias", "boundaries", "margins", "growth"] as const;
export type Part = (typeof PARTS)[number];

/** Everything that a link holds; docs/links.md has the keys. Null means that the page decides. */
export interface Link {
  setup: Setup;
  x: Exact | null;
  window: Interval | null;
  /** The winners of the tie. */
  pick: readonly number[] | null;
  choices: Choices | null;
  view: View | null;
  by: Procedure;
  step: number;
  part: Part;
  /** Whether the growing house is shared by Hamilton's method. */
  hamilton: boolean;
  lang: Lang | null;
  present: boolean;
  hide: boolean;
}

export interface LinkFault {
  key: string;
  code: FieldErrorCode | keyof typeof linkText.en.faults;
  /** The player whose demand was unreadable. */
  player?: number;
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../testing/problems.ts";
import { weigh } from "./demand.ts";

test("a demand weighs the double nearest to it, short or long", () =>
  forAll([fc.stringMatching(/^\d{1,15}(\.\d{0,15})?$/)], (text) => expect(weigh(text, 0)).toBe(Number(text)), 3000));

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EXAMPLES } from "../examples/index.ts";
import { readLink } from "./read.ts";
import { writeLink } from "./write.ts";

const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");

test("every key of every link in the lesson is understood", () => {
  const hashes = page("teaching").match(/(?<=localhost:5173\/)#[^)]+/g);
  expect(hashes.length).toBeGreaterThan(5);
  for (const hash of hashes) {
    const { link, faults } = readLink(hash);
    expect(faults).toEqual([]);
    expect(writeLink(link).slice(1).split("&")).toEqual(expect.arrayContaining(hash.slice(1).split("&")));
  }
});

test("the page on links lists every example", () => {
  for (const { id } of EXAMPLES) expect(page("links")).toContain(`\`${id}\``);
});

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readCommand } from "./options.ts";

const read = (line) => readCommand(line.split(" ").filter(Boolean));

test.each([
  ["", { action: "serve", host: "127.0.0.1", port: 4173 }],
  ["--port 8080 --host ::1", { action: "serve", host: "::1", port: 8080 }],
  ["--port=0", { action: "serve", host: "127.0.0.1", port: 0 }],
  ["--host", { action: "serve", host: "0.0.0.0", port: 4173 }],
  ["--host -p 80", { action: "serve", host: "0.0.0.0", port: 80 }],
  ["--help", { action: "help" }],
  ["-v", { action: "version" }],
])("divisor-lab %s is understood", (line, command) => {
  expect(read(line)).toEqual(command);
});

test.each([
  ["--prot 80", "Unknown option --prot."],
  ["start", 'Unexpected argument "start".'],
  ["--port", "--port needs a whole number from 0 to 65535."],
  ["--port 65536", 'not "65536"'],
  ["--port 8o", 'not "8o"'],
  ["--host=", "--host was given an empty address."],
])("divisor-lab %s is refused in plain words", (line, message) => {
  expect(() => read(line)).toThrow(message);
});

test("every command line in docs/library.md is understood", () => {
  const page = readFileSync(new URL("../../docs/library.md", import.meta.url), "utf8");
  const lines = [...page.matchAll(/^npx divisor-lab([^#\n]*)/gm)].map(([, line]) => line);
  expect(lines).not.toEqual([]);
  for (const line of lines) expect(read(line).action).toBe("serve");
});

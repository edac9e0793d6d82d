#!/usr/bin/env node
import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { CommandError, readCommand, USAGE } from "./options.ts";
import { serve } from "./serve.ts";
import { urlsOf } from "./urls.ts";

const inPackage = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

async function run(words: readonly string[]): Promise<string> {
  const command = readCommand(words);
  if (command.action === "serve") {
    const server = await serve(inPackage("dist"), { host: command.host, port: command.port });
    const [first, ...shared] = urlsOf(server.address() as AddressInfo);
    const lines = [`Divisor Lab is at ${first}`, ...shared.map((url) => `On the network: ${url}`)];
    return [...lines, "Stop it with Ctrl+C."].join("\n");
  }
  if (command.action === "help") return USAGE;
  const manifest: { version: string } = JSON.parse(readFileSync(inPackage("package.json"), "utf8"));
  return manifest.version;
}

try {
  console.log(await run(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}

import { parseArgs } from "node:util";

const DEFAULT_PORT = 4173;
const LOOPBACK = "127.0.0.1";

export const USAGE = `Usage: divisor-lab [options]

Serves Divisor Lab and prints its address. Stop it with Ctrl+C.

Options:
  -p, --port <number>   The port to listen on, or 0 for any free one. Default: ${DEFAULT_PORT}
      --host [address]  The address to listen on. Default: ${LOOPBACK}, this computer only.
                        With no address, the whole network can open the page, as in a classroom.
  -h, --help            Show this help
  -v, --version         Show the version`;

/** A failure that the user can put right. Its message is all that is printed. */
export class CommandError extends Error {}

export interface Address {
  host: string;
  port: number;
}

type Command = { action: "help" | "version" } | ({ action: "serve" } & Address);

const OPTIONS = {
  port: { type: "string", short: "p" },
  host: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const misuse = (complaint: string): CommandError => new CommandError(`${complaint} See divisor-lab --help.`);

function readPort(text: string | undefined): number {
  if (text !== undefined && /^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw misuse(`--port needs a whole number from 0 to 65535${text ? `, not "${text}"` : ""}.`);
}

function readHost(text: string | undefined): string {
  // Node takes an empty host for every address, which an unset variable must not bring about.
  if (text) return text;
  throw misuse("--host was given an empty address.");
}

export function readCommand(words: readonly string[]): Command {
  // parseArgs has no optional values, so a bare --host is spelt out first.
  const args = words.map((word, index) =>
    word === "--host" && (words[index + 1] ?? "-").startsWith("-") ? "--host=0.0.0.0" : word,
  );
  const address = { host: LOOPBACK, port: DEFAULT_PORT };
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional") throw misuse(`Unexpected argument "${token.value}".`);
    if (token.kind !== "option") continue;
    if (token.name === "help" || token.name === "version") return { action: token.name };
    if (token.name === "port") address.port = readPort(token.value);
    else if (token.name === "host") address.host = readHost(token.value);
    else throw misuse(`Unknown option ${token.rawName}.`);
  }
  return { action: "serve", ...address };
}

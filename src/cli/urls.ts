import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";

const EVERY_ADDRESS = ["0.0.0.0", "::"];

/** Where a browser finds the server. One that listens everywhere has a URL for each network, this computer's first. */
export function urlsOf({ address, port }: Omit<AddressInfo, "family">, interfaces = networkInterfaces): string[] {
  const urlAt = (host: string): string => `http://${host.includes(":") ? `[${host}]` : host}:${port}/`;
  if (!EVERY_ADDRESS.includes(address)) return [urlAt(address)];
  const shared = Object.values(interfaces())
    .flatMap((entries) => entries ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal);
  return ["127.0.0.1", ...shared.map((entry) => entry.address)].map(urlAt);
}

import { expect, test } from "vitest";
import { urlsOf } from "./urls.ts";

const interfaces = () => ({
  lo: [{ address: "127.0.0.1", family: "IPv4", internal: true }],
  wifi: [
    { address: "192.0.2.7", family: "IPv4", internal: false },
    { address: "2001:db8::7", family: "IPv6", internal: false },
  ],
});

test("a server on one address has one URL", () => {
  expect(urlsOf({ address: "::1", port: 80 }, interfaces)).toEqual(["http://[::1]:80/"]);
});

test("a server on every address has a URL that the class can type", () => {
  expect(urlsOf({ address: "0.0.0.0", port: 81 }, interfaces)).toEqual([
    "http://127.0.0.1:81/",
    "http://192.0.2.7:81/",
  ]);
});

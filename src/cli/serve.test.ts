import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { serve } from "./serve.ts";

const outside = mkdtempSync(join(tmpdir(), "divisor-lab-"));
const app = join(outside, "app");
mkdirSync(app);
writeFileSync(join(app, "index.html"), "the app");
writeFileSync(join(outside, "notes.txt"), "not the app");

const server = await serve(app, { host: "127.0.0.1", port: 0 });
const address = { host: "127.0.0.1", port: server.address().port };

afterAll(() => {
  server.close();
  rmSync(outside, { recursive: true });
});

/** Unlike fetch, this sends the path as it is written. */
async function request(path, headers = {}) {
  const [response] = await once(get({ ...address, path, headers, agent: false }), "response");
  return [response.statusCode, await text(response)];
}

test("the app is served at the root", async () => {
  expect(await request("/")).toEqual([200, "the app"]);
});

test.each(["/../notes.txt", "/%2e%2e/notes.txt", "/..%2fnotes.txt", "/..\\notes.txt", "/%", "/missing"])(
  "%s is not in the app's folder and is not served",
  async (path) => expect(await request(path)).toEqual([404, ""]),
);

test("a backward range does not stop the server", async () => {
  expect(await request("/", { range: "bytes=5-2" })).toEqual([200, "the app"]);
});

test("a taken port is explained", async () => {
  await expect(serve(app, address)).rejects.toThrow(`Port ${address.port} is already in use.`);
});

test("a missing build is explained", async () => {
  await expect(serve(outside, address)).rejects.toThrow("npm run build");
});

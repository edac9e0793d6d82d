import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const built = (path) => readFileSync(new URL(`../../dist/${path}`, import.meta.url));

/** The page names its entry and every module that the entry imports. All others load after the chart. */
export function* rows() {
  const scripts = [...String(built("index.html")).matchAll(/(?:src|href)="([^"]+\.js)"/g)].map(([, path]) => path);
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(built(path)).length, 0);
  yield {
    what: "JavaScript before the first chart, gzipped",
    value: bytes / 1000,
    unit: " kB",
    atMost: 130,
    detail: `${bytes} bytes`,
  };
  yield { what: "The one-file build", value: built("divisor-lab.html").length / 1e6, unit: " MB", atMost: 1.5 };
}

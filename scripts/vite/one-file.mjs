import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const FILE = "divisor-lab.html";

/** A process of its own builds for production even under the dev server, and runs beside the site's build. */
async function buildOneFile() {
  const script = fileURLToPath(new URL("print-one-file.mjs", import.meta.url));
  const options = { env: { ...process.env, NODE_ENV: "production" }, maxBuffer: Infinity };
  return (await promisify(execFile)(process.execPath, [script], options)).stdout;
}

/** Adds the whole app as one file to the site. The dev server builds it on request. */
export function oneFile() {
  let html;
  return [
    {
      name: "divisor-lab:one-file",
      apply: "build",
      buildStart() {
        html = buildOneFile();
        // A failure is reported where the file is awaited, so that the site's own error comes first.
        html.catch(() => {});
      },
      async generateBundle() {
        this.emitFile({ type: "asset", fileName: FILE, source: await html });
      },
    },
    {
      name: "divisor-lab:one-file-on-request",
      configureServer({ middlewares }) {
        middlewares.use((request, response, next) => {
          if (!request.url.endsWith(`/${FILE}`)) return next();
          buildOneFile().then((page) => response.setHeader("Content-Type", "text/html; charset=utf-8").end(page), next);
        });
      },
    },
  ];
}

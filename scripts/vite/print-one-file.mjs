// Prints the app as one HTML file that needs no other: code, styles, fonts, icon and licences.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { root } from "../run.mjs";
import { LICENCES } from "./licences.mjs";

const { output } = await build({
  root: fileURLToPath(root),
  mode: "one-file",
  logLevel: "error",
  plugins: [viteSingleFile()],
  build: { write: false, modulePreload: false },
});

const sourceOf = (name) => output.find(({ fileName }) => fileName === name).source;
const loose = output.map(({ fileName }) => fileName).filter((name) => name !== "index.html" && name !== LICENCES);
if (loose.length > 0) throw new Error(`The one-file build would need other files: ${loose.join(", ")}`);

const icon = `data:image/svg+xml;base64,${readFileSync(new URL("public/icon.svg", root), "base64")}`;
const notices = sourceOf(LICENCES).replace(/--(!?)>/g, "--$1 >");
const html = `${sourceOf("index.html").replace("./icon.svg", icon)}<!--\n${notices}-->\n`;

process.stdout.write(html);

// Checks that imports between the folders of src point one way. docs/architecture.md draws the same table.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const MAY_IMPORT = {
  core: [],
  cli: [],
  io: ["core"],
  examples: ["core"],
  i18n: ["core"],
  link: ["core", "examples", "i18n"],
  state: ["core", "examples", "i18n", "link"],
  ui: ["core", "i18n"],
  views: ["core", "examples", "i18n", "io", "link", "state", "ui"],
};
const NO_PACKAGES = ["core", "examples"];

const src = fileURLToPath(new URL("../src", import.meta.url));
const layerOf = (path) => relative(src, path).split(sep)[0];
const isSource = (file) => /\.tsx?$/.test(file) && !/\.test\.tsx?$/.test(file) && !file.split(sep).includes("testing");

function* faults(file) {
  const path = join(src, file);
  const layer = layerOf(path);
  if (layer === file) return; // The entry point may import anything.
  if (!(layer in MAY_IMPORT)) return yield `${file}: the folder ${layer} has no place in the import order`;
  for (const [, target] of readFileSync(path, "utf8").matchAll(/(?:\bfrom |\bimport |\bimport\()"([^"\s]+)"/g)) {
    if (!target.startsWith(".")) {
      if (NO_PACKAGES.includes(layer)) yield `${file}: ${layer} may not import the package ${target}`;
      continue;
    }
    const other = layerOf(join(dirname(path), target));
    if (other !== layer && !MAY_IMPORT[layer].includes(other)) yield `${file}: ${layer} may not import ${target}`;
  }
}

const files = readdirSync(src, { recursive: true }).filter(isSource);
const found = files.flatMap((file) => [...faults(file)]);
console.log(found.length ? found.join("\n") : `Imports point one way in ${files.length} files.`);
process.exitCode = found.length ? 1 : 0;

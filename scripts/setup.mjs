// Installs the locked packages unless they are already there, so that each npm script works on a fresh clone.
import { existsSync, readFileSync } from "node:fs";
import { root, runOrExit } from "./run.mjs";

const read = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));

function isInstalled() {
  const { dependencies, devDependencies } = read("package.json");
  const locked = read("package-lock.json").packages;
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    const manifest = `${folder}/package.json`;
    return existsSync(new URL(manifest, root)) && read(manifest).version === locked[folder]?.version;
  });
}

// No package here needs its install script, and skipping scripts keeps `prepare` from running inside itself.
// The last two flags undo what `npm pack --dry-run` and `npm install --global` pass down to this install.
if (!isInstalled()) {
  runOrExit("npm ci --include=dev --ignore-scripts --no-audit --no-fund --dry-run=false --global=false");
}

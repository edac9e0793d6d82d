// Installs the locked packages unless they are already there, so that each npm script works on a fresh clone.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("../", import.meta.url);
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

if (!isInstalled()) {
  // The shell finds npm.cmd on Windows. No package here needs its install script.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund";
  process.exitCode = spawnSync(command, { cwd: root, stdio: "inherit", shell: true }).status ?? 1;
}

import { spawnSync } from "node:child_process";

export const root = new URL("../", import.meta.url);

/** Runs a command in the project's folder. The shell is there to find npm.cmd and its like on Windows. */
export function runOrExit(command) {
  const status = spawnSync(command, { cwd: root, stdio: "inherit", shell: true }).status ?? 1;
  if (status !== 0) process.exit(status);
}

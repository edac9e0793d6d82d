// Compiles the library and the command to lib/, afresh, so that no file of an earlier build is packed.
import { rmSync } from "node:fs";
import { root, runOrExit } from "./run.mjs";

rmSync(new URL("lib", root), { recursive: true, force: true });
runOrExit("npx --no -- tsc -p tsconfig.lib.json");

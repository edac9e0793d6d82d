// npm runs this before it packs, also for an install from a git URL, where lib/ and dist/ do not exist yet.
import { runOrExit } from "./run.mjs";

// It runs after `npm ci` too, which is only asked for the packages.
if (process.env.npm_command !== "ci") runOrExit("npm run build");

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser"];

function installed() {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  return [
    ...PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...[PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA]
      .filter(Boolean)
      .map((folder) => join(folder, "Google", "Chrome", "Application", "chrome.exe")),
  ].find((path) => existsSync(path));
}

/** The package also carries the libraries and a font that a bare Linux lacks. It unpacks them when it sees this. */
async function packaged() {
  if (process.platform !== "linux" || process.arch !== "x64") return undefined;
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: bundle } = await import("@sparticuz/chromium");
  if (existsSync("/etc/fonts/fonts.conf")) delete process.env.FONTCONFIG_PATH;
  return bundle.executablePath();
}

function downloaded() {
  if (!existsSync(chromium.executablePath())) {
    const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
    execFileSync(process.execPath, [cli, "install", "chromium"], { stdio: "inherit" });
  }
  return chromium.executablePath();
}

/** The path of a Chromium to test with. It is kept in the environment, so that test workers need not search again. */
export async function findBrowser() {
  process.env.CHROME_PATH ||= installed() ?? (await packaged()) ?? downloaded();
  return process.env.CHROME_PATH;
}

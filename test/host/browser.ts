import { type Browser, chromium } from "playwright-core";
import { findBrowser } from "../../scripts/browser";

/** A headless browser that can reach this machine and nothing else. */
export function launchBrowser(): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('No browser was found. "npm test" installs one.');
  return chromium.launch({
    executablePath,
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"],
  });
}

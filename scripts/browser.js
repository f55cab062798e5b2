// Finds Chrome, Edge or Chromium for the browser tests. Run as a script, it installs one if need be.
const { existsSync } = require("node:fs");
const { delimiter, dirname, join } = require("node:path");
const { chromium } = require("playwright-core");
const { aptInstall, run } = require("./system");

const COMMANDS = [
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
  "microsoft-edge",
  "microsoft-edge-stable",
];
const MAC_APPLICATIONS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_PROGRAMS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

const inFolders = (folders, names) =>
  names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));

/** The path of a browser, or undefined. COS_BROWSER overrides the search. */
function findBrowser(environment = process.env) {
  const { COS_BROWSER, PATH = "", PROGRAMFILES, LOCALAPPDATA } = environment;
  if (COS_BROWSER) {
    if (existsSync(COS_BROWSER)) return COS_BROWSER;
    throw new Error(`COS_BROWSER is ${COS_BROWSER}, which does not exist.`);
  }
  return [
    ...inFolders(PATH.split(delimiter), COMMANDS),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...inFolders([PROGRAMFILES, environment["PROGRAMFILES(X86)"], LOCALAPPDATA], WINDOWS_PROGRAMS),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** Root on Debian gets the system's package, which brings the libraries that a browser needs. */
function installFromApt() {
  // Ubuntu's package is only a stub for a snap, so this is for Debian itself.
  return (
    !existsSync("/etc/dpkg/origins/ubuntu") &&
    aptInstall("--no-install-recommends", "chromium", "fonts-liberation")
  );
}

function installFromPlaywright() {
  const cli = join(dirname(require.resolve("playwright-core/package.json")), "cli.js");
  const libraries = process.getuid?.() === 0 ? ["--with-deps"] : [];
  return run(process.execPath, cli, "install", ...libraries, "--no-shell", "chromium");
}

if (require.main === module && !findBrowser()) {
  console.log("The tests need Chrome, Edge or Chromium, and found none. Installing Chromium.");
  if (!(installFromApt() || installFromPlaywright()) || !findBrowser()) {
    console.error("That failed. Install one of them, or set COS_BROWSER to its executable.");
    process.exit(1);
  }
}

module.exports = { findBrowser };

// Installs what the WebKit tests need, if it is missing.
const { existsSync } = require("node:fs");
const { delimiter, join } = require("node:path");
const { aptInstall } = require("./system");

const COMMANDS = ["WebKitWebDriver", "Xvfb"];
const PACKAGES = ["webkit2gtk-driver", "xvfb", "fonts-liberation"];

const isOnPath = (command) =>
  (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, command)));

if (!COMMANDS.every(isOnPath)) {
  console.log(`The WebKit tests need ${COMMANDS.join(" and ")}. Installing them.`);
  if (!aptInstall(...PACKAGES) || !COMMANDS.every(isOnPath)) {
    console.error(`That failed. On Debian or Ubuntu: sudo apt-get install ${PACKAGES.join(" ")}`);
    process.exit(1);
  }
}

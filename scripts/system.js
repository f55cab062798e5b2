const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");

/** Runs a command that asks no questions, and says whether it succeeded. */
function run(command, ...parameters) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, parameters, { stdio: "inherit", env }).status === 0;
}

/** Installs packages, which only root on Debian or its kin can. Says whether it did. */
function aptInstall(...packagesAndFlags) {
  if (process.getuid?.() !== 0 || !existsSync("/etc/dpkg/origins/debian")) return false;
  const apt = (...parameters) => run("apt-get", "-o", "DPkg::Lock::Timeout=300", ...parameters);
  apt("update");
  return apt("install", "--yes", ...packagesAndFlags);
}

module.exports = { aptInstall, run };

// Decides by content, not by dates, which git and npm do not keep.
const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } = require("node:fs");
const { dirname, join, relative, resolve } = require("node:path");

function filesUnder(path) {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (!entry?.isDirectory()) return entry ? [path] : [];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** A digest of the names and contents of the files under `paths`, less those under `ignored`. */
function digest(root, paths, ignored = []) {
  const list = (some) => some.flatMap((path) => filesUnder(resolve(root, path)));
  const skipped = new Set(list(ignored));
  const hash = createHash("sha256");
  for (const file of list(paths).filter((file) => !skipped.has(file))) {
    const content = readFileSync(file);
    hash.update(`${relative(root, file)}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}

/** Runs the steps in order, but not those that are up to date. Gives the exit code. */
function runStaleSteps(root, steps) {
  for (const { name, script, inputs, outputs } of steps) {
    const stamp = join(root, "build/stamps", name);
    // Taken first, so that an edit made while the step runs counts as a change next time.
    const before = digest(root, inputs, outputs);
    const state = () => `${before} ${digest(root, outputs)}`;
    if (filesUnder(stamp).length > 0 && readFileSync(stamp, "utf8") === state()) continue;
    // The last line that "npm pack" prints must be its own, so this goes to stderr.
    console.error(`Building the ${name}`);
    const { status } = spawnSync(process.execPath, [script], { cwd: root, stdio: "inherit" });
    if (status !== 0) return status ?? 1;
    mkdirSync(dirname(stamp), { recursive: true });
    writeFileSync(stamp, state());
  }
  return 0;
}

module.exports = { runStaleSteps };

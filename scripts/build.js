// Runs each step of the build whose inputs or outputs have changed since it last ran.
const { join } = require("node:path");
const { runStaleSteps } = require("./steps");

const ROOT = join(__dirname, "..");
const TOOLS = ["package.json", "package-lock.json", "node_modules/.package-lock.json", "scripts"];
const SOURCES = [...TOOLS, "src", "tsconfig.json"];

const STEPS = [
  {
    name: "kernel",
    script: "src/core/kernel/build.mjs",
    inputs: [...TOOLS, "src/core/kernel"],
    outputs: ["src/core/kernel/binary.ts"],
  },
  {
    name: "add-in",
    script: require.resolve("webpack/bin/webpack.js"),
    inputs: [...SOURCES, "assets", "manifest.xml", "webpack.config.js"],
    outputs: [process.env.COS_DIST ?? "dist"],
  },
  {
    name: "package",
    script: "scripts/build-package.js",
    inputs: [...SOURCES, "tsconfig.package.json"],
    outputs: ["lib"],
  },
];

process.exitCode = runStaleSteps(ROOT, STEPS);

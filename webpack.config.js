const { readdirSync } = require("node:fs");
const { join, resolve } = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const MetadataPlugin = require("custom-functions-metadata-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const tsx = require("tsx/cjs/api");
const { completeMetadata } = require("./scripts/metadata");
const { thirdPartyNotices } = require("./scripts/notices");

const { CONTENT_SECURITY_POLICY } = tsx.require("./src/cli/policy.ts", __filename);
const DECLARATIONS = join(__dirname, "src/functions/declarations");
const OUTPUT = resolve(__dirname, process.env.COS_DIST ?? "dist");
/** Excel for Mac runs the system's Safari, and the other platforms' web views keep themselves current. */
const BROWSERS = ["es2021", "safari15.4"];
/** Every browser has these, so stdlib's tests for them and its polyfills are left out. */
const BUILT_INS = {
  "utils-define-property": "builtin",
  "array-float64": "main",
  "array-uint8": "main",
  "array-uint16": "main",
  "array-uint32": "main",
};
/** stdlib's special functions take these from `Math`, as our own code does. */
const MATH = { sin: "sin", cos: "cos", exp: "exp", ln: "log", pow: "pow" };
const FIRST_BUNDLE = /^taskpane\.js/;

module.exports = {
  mode: "production",
  context: __dirname,
  target: ["web", "es2021"],
  // Functions and pane share one runtime, and so one page and one bundle.
  entry: { taskpane: ["./src/functions/index.ts", "./src/taskpane/index.ts"] },
  output: {
    path: OUTPUT,
    // The manifest names the entry, so only the chunks carry a hash.
    filename: "[name].js",
    chunkFilename: "[name].[contenthash:8].js",
    clean: true,
  },
  // The pages stay readable, for whoever reviews their policy before a deployment.
  experiments: { html: false },
  resolve: {
    extensions: [".ts", ".tsx", ".js"],
    alias: Object.fromEntries(
      Object.entries(BUILT_INS).map(([name, file]) => [
        `@stdlib/${name}$`,
        `@stdlib/${name}/lib/${file}.js`,
      ]),
    ),
  },
  externals: Object.fromEntries(
    Object.entries(MATH).map(([name, own]) => [
      `@stdlib/math-base-special-${name}`,
      `var Math.${own}`,
    ]),
  ),
  module: {
    // Types are checked by "npm run typecheck".
    rules: [
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2021" } },
      // A worker with modules of its own has them joined into one scope, where calls are direct.
      { test: /functions.worker.entry\.ts$/, layer: "cell-worker" },
    ],
    parser: { javascript: { exportsPresence: "error" } },
  },
  optimization: {
    minimizer: [
      // Whole chunks are lowered, so the dependencies are too.
      new EsbuildPlugin({ target: BROWSERS, exclude: FIRST_BUNDLE, legalComments: "external" }),
      // Terser takes what esbuild leaves. It is far slower, but its output is 7% smaller.
      new EsbuildPlugin({ target: BROWSERS, include: FIRST_BUNDLE, minify: false }),
      "...",
    ],
    moduleIds: "size",
    // Modules whose exports share a name get slow, dictionary-mode objects in V8, on the hot path.
    mangleExports: false,
  },
  plugins: [
    new MetadataPlugin({
      input: readdirSync(DECLARATIONS).map((name) => join(DECLARATIONS, name)),
      output: "functions.json",
    }),
    completeMetadata,
    new HtmlPlugin({
      template: "src/taskpane/taskpane.html",
      filename: "taskpane.html",
      templateParameters: { policy: CONTENT_SECURITY_POLICY },
      hash: true,
      minify: false,
    }),
    new CopyPlugin({ patterns: ["manifest.xml", "assets/*.png"] }),
    thirdPartyNotices(),
  ],
  cache: {
    type: "filesystem",
    name: OUTPUT.replace(/\W/g, "-"),
    buildDependencies: { config: [__filename], declarations: [`${DECLARATIONS}/`] },
  },
  // A test holds the size that matters: what loads before the first price.
  performance: false,
  stats: "errors-warnings",
};

const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const importSort = require("eslint-plugin-simple-import-sort");
const globals = require("globals");
const typescript = require("typescript-eslint");
const noCycle = require("./scripts/eslint-no-cycle");

/** Each layer may import only the layers before it. */
const LAYERS = ["core", "sheet", "functions", "taskpane", "cli"];
/** The same order inside a layer. The core's loose files come before all of its folders. */
const FOLDERS = {
  sheet: "cells text layout options params quotes positions formulas".split(" "),
  core: "numerics kernel market models ranges series contour black european paths audit calibration book library".split(
    " ",
  ),
};

const later = (layers, layer) => layers.slice(layers.indexOf(layer) + 1);

function forbidImports(folder, forbidden, files = "**") {
  const regex = `^${files === "**" ? "(\\.\\./)+" : "\\.\\.?/"}(${forbidden.join("|")})($|[^a-z.-])`;
  const message = `Imports go one way: src/${folder} may not import ${forbidden.join(", ")}.`;
  return {
    files: [`src/${folder}/${files}`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex, message }] }],
      "no-restricted-syntax": [
        "error",
        {
          selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\x2f")}/]`,
          message,
        },
      ],
    },
  };
}

module.exports = typescript.config(
  { ignores: ["dist/", "lib/", "build/", "coverage/", "src/core/kernel/binary.ts"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      "@typescript-eslint/ban-ts-comment": ["error", { "ts-expect-error": true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      eqeqeq: ["error", "always", { null: "ignore" }],
    },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    plugins: { sort: importSort, local: { rules: { "no-cycle": noCycle } } },
    rules: {
      "local/no-cycle": "error",
      "sort/imports": ["error", { groups: [["^\\u0000", "^node:", "^@?\\w", "^\\."]] }],
    },
  },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["test/**"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
  {
    files: ["src/**", "paper/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["src/functions/**", "src/taskpane/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(
      Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"]),
    ),
  },
  {
    files: ["src/core/**", "src/sheet/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...["Office", "Excel", "CustomFunctions", "window", "document"],
      ],
    },
  },
  LAYERS.slice(0, -1).map((layer) => forbidImports(layer, later(LAYERS, layer))),
  Object.entries(FOLDERS).flatMap(([layer, folders]) =>
    folders.map((folder) =>
      forbidImports(`${layer}/${folder}`, [...later(folders, folder), ...later(LAYERS, layer)]),
    ),
  ),
  forbidImports("core", [...FOLDERS.core, ...later(LAYERS, "core")], "!(index).ts"),
);

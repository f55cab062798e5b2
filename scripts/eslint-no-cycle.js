const { existsSync, readFileSync, statSync } = require("node:fs");
const { basename, dirname, resolve } = require("node:path");
const { preProcessFile } = require("typescript");

function resolveImport(importer, specifier) {
  if (typeof specifier !== "string" || !specifier.startsWith(".")) return undefined;
  const path = resolve(dirname(importer), specifier);
  return [".ts", ".tsx", "/index.ts"].map((ending) => path + ending).find(existsSync);
}

const scanned = new Map();

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (scanned.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = preProcessFile(readFileSync(file, "utf8"));
    const imports = importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []);
    scanned.set(file, { mtimeMs, imports });
  }
  return scanned.get(file).imports;
}

/** The files on a way of imports from `file` to `target`, if there is one. */
function wayTo(target, file, seen) {
  if (file === target) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const way = wayTo(target, next, seen);
    if (way) return [file, ...way];
  }
  return undefined;
}

/** Forbids import cycles. Unlike eslint-plugin-import's rule, it counts imports of types too. */
module.exports = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const seen = new Set();
    function check(node) {
      const file = resolveImport(context.filename, node.source?.value);
      const way = file && wayTo(context.filename, file, seen);
      if (!way) return;
      const names = [context.filename, ...way].map((path) => basename(path));
      context.report({ node, message: `Imports go one way: ${names.join(" -> ")} is a cycle.` });
    }
    return {
      "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check,
    };
  },
};

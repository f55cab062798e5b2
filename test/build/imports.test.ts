import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../host/build";

/** The rules that ESLint finds broken, by line, if `lines` were the file at `path`. */
function brokenLines(path: string, lines: string[]): number[] {
  const eslint = join(ROOT, "node_modules/eslint/bin/eslint.js");
  const flags = ["--stdin", "--stdin-filename", path, "--format", "json"];
  const options = { cwd: ROOT, input: lines.join("\n"), encoding: "utf8" } as const;
  const [{ messages }] = JSON.parse(
    spawnSync(process.execPath, [eslint, ...flags], options).stdout,
  );
  const broken = messages.filter(({ message }: any) => message.includes("Imports go one way"));
  return broken.map(({ line }: any) => line);
}

test("ESLint refuses imports from a later layer, static or dynamic, and allows earlier ones", () => {
  expect(
    brokenLines("src/core/ranges/example.ts", [
      'import "../models/model";',
      'import "../european/pricer";',
      'export * from "../../sheet/cells";',
      'void import("../../functions");',
    ]),
  ).toEqual([2, 3, 4]);
  expect(
    brokenLines("src/functions/example.ts", ['import "../sheet/cells";', 'import "../cli/site";']),
  ).toEqual([2]);
});

test("ESLint refuses a cycle within a folder, even one of types alone", () => {
  expect(
    brokenLines("src/core/european/pricer.ts", [
      'export type { Law } from "../models/law";',
      'export type { Explanation } from "./explanation";',
    ]),
  ).toEqual([2]);
});

test("ESLint keeps the core's loose files below its folders", () => {
  expect(
    brokenLines("src/core/example.ts", ['import "./refusal";', 'import "./models/law";']),
  ).toEqual([2]);
});

import { mkdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runStaleSteps } from "../../scripts/steps";
import { scratchFolders } from "../host/scratch";

const scratch = scratchFolders();
const STEP = { name: "copy", script: "copy.js", inputs: ["src"], outputs: ["src/made", "out"] };
const SCRIPT = `const fs = require("fs");
  fs.appendFileSync("runs", "x");
  if (fs.existsSync("src/broken")) process.exit(3);
  for (const name of ["src/made", "out"]) fs.writeFileSync(name, "built");`;

let root: string;
const at = (name: string) => join(root, name);
const runs = () => readFileSync(at("runs"), "utf8").length;
const build = () => runStaleSteps(root, [STEP]);

beforeAll(() => void jest.spyOn(console, "error").mockImplementation());
beforeEach(() => {
  root = scratch();
  mkdirSync(at("src/deep"), { recursive: true });
  writeFileSync(at("src/deep/a"), "1");
  writeFileSync(at("copy.js"), SCRIPT);
  expect(build()).toBe(0);
});

test("a step does not run again for a new date, or for a file that is not its own", () => {
  utimesSync(at("src/deep/a"), 2e9, 2e9);
  writeFileSync(at("README.md"), "new");
  expect([build(), runs()]).toEqual([0, 1]);
});

test.each<[string, () => void]>([
  ["an input is edited", () => writeFileSync(at("src/deep/a"), "2")],
  ["an input is added", () => writeFileSync(at("src/b"), "")],
  ["an input is renamed", () => renameSync(at("src/deep/a"), at("src/deep/b"))],
  ["an output is removed", () => rmSync(at("out"))],
  ["an output is overwritten", () => writeFileSync(at("src/made"), "other")],
])("a step runs once more after %s", (_change, change) => {
  change();
  expect([build(), build(), runs()]).toEqual([0, 0, 2]);
});

test("a step that fails gives its code, and is tried again", () => {
  writeFileSync(at("src/broken"), "");
  expect([build(), build(), runs()]).toEqual([3, 3, 3]);
});

import { MODELS } from "../../src/core/models/registry";
import { AUDIT_HEADER } from "../../src/sheet/formulas/shared/auditReport";
import { allPages, cellsOf, page, table } from "./pages";
import { FORMULAS, run } from "./support";

const [FUNCTIONS, PAGES] = [page("functions.md"), allPages()];

const typed = (text: string) =>
  text === "" ? null : Number.isNaN(Number(text)) ? text : Number(text);
const SHEET = table(FUNCTIONS, "A").map((row) => row.slice(1).map(typed));

function argument(text: string) {
  if (text === "") return null;
  if (text.startsWith("{"))
    return text
      .slice(1, -1)
      .split(";")
      .map((row) => JSON.parse(`[${row}]`));
  const range = /^([A-Z])(\d+):([A-Z])(\d+)$/.exec(text);
  if (range === null) return JSON.parse(text);
  const [left, right] = [range[1], range[3]].map((letter) => letter.charCodeAt(0) - 65);
  return SHEET.slice(Number(range[2]) - 1, Number(range[4])).map((row) =>
    row.slice(left, right + 1),
  );
}

/** A computed cell as the page would show it, given how many digits or words the page shows. */
function asShown(cell: unknown, shown: string) {
  if (shown.endsWith("…")) return `${String(cell).slice(0, shown.length - 1)}…`;
  return typeof cell === "number" ? cell.toFixed(shown.split(".")[1]?.length ?? 0) : cell;
}

const EXAMPLES = [...PAGES.matchAll(/```excel\n=COS\.(\w+)\((.*)\)\n([^`]*)\n```/g)].map(
  ([, name, given, result]) => ({ name, given, result }),
);

test("every function has an example, and every example is found", () => {
  expect(new Set(EXAMPLES.map(({ name }) => name))).toEqual(new Set(Object.keys(FORMULAS)));
  expect(EXAMPLES).toHaveLength(PAGES.split("```excel").length - 1);
});

test.each(EXAMPLES)("$name($given) gives what the page shows", ({ name, given, result }) => {
  const texts = [...`${given},`.matchAll(/ *("[^"]*"|\{[^}]*\}|[^,]*),/g)].map(([, text]) => text);
  const rows = run(name, ...texts.map(argument));
  const expected = result.split("\n").map(cellsOf);
  if (result.endsWith("\n…")) {
    expected.pop();
    rows.length = expected.length;
  }
  const actual = rows.map((row, at) => {
    const shown = expected[at] ?? [];
    const cells = shown.at(-1) === "…" ? row.slice(0, shown.length) : row;
    return cells.map((cell, place) => asShown(cell, shown[place] ?? ""));
  });
  expect(actual).toEqual(expected);
});

test("the table of models lists each one with its parameters in order", () => {
  expect(table(FUNCTIONS, "Domain").map(([name, , parameters]) => [name, parameters])).toEqual(
    MODELS.map(({ name, parameters }) => [
      `\`${name}\``,
      parameters.map((each) => each.name).join(", "),
    ]),
  );
});

test("the columns of CHECK are listed in order", () => {
  const listed = table(FUNCTIONS, "Columns").flatMap(([names]) =>
    names.replaceAll("`", "").split(", "),
  );
  expect(listed).toEqual(AUDIT_HEADER);
});

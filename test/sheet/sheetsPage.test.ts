import { MODELS } from "../../src/core/models/registry";
import { roleOf } from "../../src/sheet/layout/labels/vocabulary";
import { labelOf } from "../../src/sheet/text/label";
import { readMaturity } from "../../src/sheet/text/maturity";
import { readNumber } from "../../src/sheet/text/number";
import { page, table } from "./pages";

const SHEETS = page("sheets.md");

test("every listed synonym names its label in some model", () => {
  for (const [label, synonyms] of table(SHEETS, "Some of its synonyms")) {
    for (const synonym of synonyms.split(", ")) {
      expect(MODELS.map((model) => `\`${roleOf(labelOf(synonym), model)}\``)).toContain(label);
    }
  }
});

test("the listed spellings are read or refused as the page says", () => {
  for (const [kind, ...lists] of table(SHEETS, "Refused")) {
    const [accepted, refused] = lists.map((list) =>
      [...list.matchAll(/`([^`]+)`/g)].map(([, text]) => text),
    );
    const read = (text: string) =>
      kind === "Numbers" ? readNumber(text, "K") : readMaturity(text, 45828);
    for (const text of accepted) expect(read(text)).toEqual(expect.any(Number));
    for (const text of refused) expect(() => read(text)).toThrow(text);
  }
});

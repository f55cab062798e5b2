import { classifier, isOneOf, mentions } from "../../../src/sheet/text/phrases";

test.each([
  ["std err*", "Std. Error", true],
  ["std err*", "StdErr", true],
  ["std err*", "std", false],
  ["p|t value", "p-value", true],
  ["ecart type", "Écart-type", true],
  ["x #", "×1000", true],
  ["per # #", "per 10", false],
  ["per *", "period", false],
  ["… change …", "YTD change (%)", true],
  ["… change …", "Exchange", false],
  ["times … #", "times about 10", true],
])("%s against %s is %s", (list, text, expected) => {
  expect(isOneOf(list)(text)).toBe(expected);
});

test("a mention is of whole words", () => {
  const isRepo = mentions("repo, stock loan");
  expect(["GC repo rate", "Stock-loan fee", "Report"].map(isRepo)).toEqual([true, true, false]);
});

test("the first heading that has a text names it", () => {
  const kindOf = classifier({ statistic: "rmse", result: "vega" }, mentions);
  const texts = ["RMSE, vega weighted", "Vega", "Spot"];
  expect(texts.map(kindOf)).toEqual(["statistic", "result", undefined]);
});

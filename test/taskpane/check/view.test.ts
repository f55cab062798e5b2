import { contents, enter, failNext, select, sheetNames } from "../../host/cells";
import { eachTestOn, type Pane, referenceCase } from "../pane";

let pane: Pane;
eachTestOn("Check", (opened) => (pane = opened));

const HEADER = ["name", "model", "S0", "K", "T", "sigma", "lambda", "muJ", "sigmaJ"];
const mertonRow = (name: string, id: string) => {
  const { S0, K, T, params } = referenceCase(id);
  return [name, "Merton", S0, K, T, ...Object.values(params)];
};
const TABLE = [
  HEADER,
  ["plain", "BS", 100, 100, 1, 0.2],
  mertonRow("small miss", "paper-M2"),
  ["broken", "BS", 100, 100, 1, -0.2],
  mertonRow("large miss", "paper-M1"),
];

const listed = async () =>
  (await pane.view.getByRole("listitem").allInnerTexts()).map((text) =>
    text.split("\n").slice(0, 2),
  );

async function check(table: unknown[][]) {
  await enter(pane.host, "B2", table);
  await pane.press("Check selection");
}

test("it counts the verdicts and lists the worst sets first", async () => {
  await check(TABLE);
  await pane.sees("Sheet1!B2:J6: 4 sets, 2 mispriced, 1 invalid, 1 ok.");
  expect(await listed()).toEqual([
    ["large miss", "misprices"],
    ["small miss", "misprices"],
    ["broken", "invalid"],
    ["plain", "ok"],
  ]);
});

test("one selected cell stands for its table, and the fields are CHECK's arguments", async () => {
  await enter(pane.host, "B2", TABLE);
  await select(pane.host, "D4");
  await pane.field("eps").fill("1e-5");
  await pane.press("Check selection");
  await pane.sees("Sheet1!B2:J6: 4 sets, 1 mispriced");
  await pane.list("Cumulant order").selectOption("6");
  await pane.press("Check selection");
  await pane.sees("4 sets, 1 invalid, 3 ok");
});

test("a table without a model column needs no model chosen, and says which was taken", async () => {
  const { params } = referenceCase("paper-M4");
  await check([
    ["T", ...Object.keys(params)],
    [0.5, ...Object.values(params)],
  ]);
  await pane.sees(/as Heston: 1 set/);
});

test("choosing a set opens it in Compare", async () => {
  await pane.list("Cumulant order").selectOption("6");
  await check(TABLE);
  await pane.press(/^small miss/);
  expect(await pane.referencePut()).toBeCloseTo(referenceCase("paper-M2").put, 9);
  expect(await pane.row("Cumulant")).toMatchObject({ range: "±5.75", terms: "never" });
});

test("the report on a new sheet is what CHECK spills, with names as text", async () => {
  const names = ["=1+1", "+A1", "-x", "@me", "007", "TRUE", "Mar 25", "'quoted", "<b>bold</b>"];
  const table = [HEADER, ...names.map((name) => [name, "BS", 100, 100, 1, 0.2, "", "", ""])];
  await check(table.map(([name, ...rest]) => [`'${name}`, ...rest]));
  await pane.sees("<b>bold</b>");
  await pane.press("Write to new sheet");
  await pane.sees("Added the sheet “COS check”.");
  const written = await contents(pane.host, "COS check");
  expect(written.slice(1).map(([name]) => name)).toEqual(names);
  expect(written).toEqual(await pane.host.call("CHECK", "", table));

  await pane.press("Write to new sheet");
  await pane.sees("Added the sheet “COS check (2)”.");
});

test("a long table is read and written in parts, and listed a page at a time", async () => {
  const rows = Array.from({ length: 3500 }, (_, index) => [`set ${index}`, "BS", 100, 100, 1, 0.2]);
  await check([HEADER.slice(0, 6), ...rows]);
  await pane.sees("3,500 sets, 3,500 ok");
  expect(await listed()).toHaveLength(50);
  await pane.press("Show more");
  expect(await listed()).toHaveLength(100);
  await pane.press("Write to new sheet");
  await pane.sees("Added the sheet");
  const written = await contents(pane.host, "COS check");
  expect(written.slice(1).map(([name]) => name)).toEqual(rows.map(([name]) => name));
});

test("an audit shows progress, and after Cancel its result never appears", async () => {
  await pane.hold();
  await check(TABLE);
  await pane.view.getByRole("progressbar", { name: "Checking" }).waitFor();
  await pane.untilHeld();
  await pane.press("Cancel");
  await pane.release();
  await pane.sees("Cancelled.");
  expect(await listed()).toEqual([]);
  await pane.press("Check selection");
  await pane.sees("4 sets");
});

test("cells that are no table of sets are refused with the reason", async () => {
  await check([
    ["fruit", "count"],
    ["apples", 3],
  ]);
  expect(await pane.alert()).toMatch(/"fruit".*no known label/);
});

test("when Excel fails, the findings stay and writing can be tried again", async () => {
  await check(TABLE);
  await failNext(pane.host, { code: "AccessDenied", at: "Add" });
  await pane.press("Write to new sheet");
  expect(await pane.alert()).toMatch(/protected/);
  expect(await sheetNames(pane.host)).toEqual(["Sheet1"]);
  expect(await listed()).toHaveLength(4);

  await failNext(pane.host, { code: "GeneralException", message: "Out of memory." });
  await pane.press("Check selection");
  await pane.sees("Excel could not do that: Out of memory.");
});

test("it shows what each label was taken for, and checks again under a correction", async () => {
  await check([
    ["name", "S0", "Ränta", "T", "sigma"],
    ["a", 100, 3, 1, 0.2],
    ["b", 100, 4, 1, 0.3],
  ]);
  await pane.sees("2 sets, 2 invalid");
  await pane.sees("Labels: 3 read, 2 not used");
  await pane.list("Take Ränta for").selectOption("r (%)");
  await pane.sees("2 sets, 2 ok");
  await pane.sees("Ränta=r (%)");
});

test("a refusal that is about no one label is listed for the whole range", async () => {
  await check([
    ["model", "S0", "T", "sigma"],
    ["Merton", 100, 1, 0.2],
  ]);
  await pane.sees("The whole range");
});

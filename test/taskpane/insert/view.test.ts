import { MODELS } from "../../../src/core/models/registry";
import { readBuilt } from "../../host/build";
import {
  calculate,
  contents,
  enter,
  failNext,
  select,
  sheetNames,
  valuesAt,
} from "../../host/cells";
import { eachTestOn, type Pane, referenceCase } from "../pane";

let pane: Pane;
eachTestOn("Insert", (opened) => (pane = opened));

/** Calculates a sheet, none of whose cells may be an error, and gives the results by function. */
async function evaluate(sheet: string) {
  const { cells, results } = await calculate(pane.host, sheet);
  expect(cells.flat().filter((cell) => typeof cell === "object")).toEqual([]);
  return (name: string) =>
    results.filter((result) => result.name === name).map(({ cells }) => cells);
}

describe("what Compare shows", () => {
  test("is written at the selection as formulas that give the paper's M1", async () => {
    await select(pane.host, "Y5");
    await pane.press("Write at selection");
    await pane.sees("Wrote Sheet1!Y5:");
    const results = await evaluate("Sheet1");
    const { put, call } = referenceCase("paper-M1");
    const [[[markov]], [[cumulant]]] = results("PUT");
    expect(Math.abs(markov - put)).toBeLessThan(1e-7);
    expect(Math.abs(results("CALLPRICE")[0][0][0] - call)).toBeLessThan(1e-7);
    expect(cumulant).toBeCloseTo(1.263666, 6);
    expect(results("RANGE").map(([[, upper]]) => upper.toFixed(6))).toEqual([
      "3.997653",
      "0.852280",
    ]);
    expect(results("COMPARE")[0][0][0]).toBe("rule");
  });

  test("evaluates for every model, within the cells that were checked for room", async () => {
    for (const { name } of MODELS) {
      await pane.show("Compare");
      await pane.list("Model").selectOption(name);
      await pane.field("eps").fill("");
      await pane.slider("Markov moment order").fill("12");
      const reference = await pane.referencePut();
      await pane.show("Insert");
      await select(pane.host, `${name}!A1`);
      await pane.press("Write at selection");
      const report = await pane.view.getByText(`Wrote ${name}!`).innerText();

      const results = await evaluate(name);
      expect(results("PUT")[0][0][0]).toBeCloseTo(reference, 7);
      const [comparison] = results("COMPARE");
      const lastRow = (await contents(pane.host, name)).length + comparison.length - 1;
      expect(report).toBe(
        `Wrote ${name}!A1:${"ABCDEFGHIJKL"[comparison[0].length - 1]}${lastRow}.`,
      );
    }
  });

  test.each([
    ["a value in the block", "B2", "mine"],
    ["a value where a formula spills", "H25", 0],
    ["a formula", "A1", '=""'],
  ])("replaces %s only when told to", async (_, address, content) => {
    await enter(pane.host, address, [[content]]);
    await select(pane.host, "A1");
    const before = await contents(pane.host, "Sheet1");
    await pane.press("Write at selection");
    expect(await pane.alert()).toMatch(/^Sheet1!A1:H\d+ is not empty/);
    await pane.press("Keep my cells");
    expect(await contents(pane.host, "Sheet1")).toEqual(before);

    await pane.press("Write at selection");
    await pane.button("Replace").waitFor();
    await enter(pane.host, "K1", [["selected since"]]);
    await pane.press("Replace");
    await pane.sees("Wrote Sheet1!A1:");
    expect(await valuesAt(pane.host, "K1")).toEqual([["selected since"]]);
    expect((await evaluate("Sheet1"))("PUT")).toHaveLength(2);
  });

  test("withdraws its question when Compare changes before the answer", async () => {
    await enter(pane.host, "A1", [["mine"]]);
    await pane.press("Write at selection");
    await pane.button("Replace").waitFor();
    await pane.show("Compare");
    await pane.list("Model").selectOption("Bates");
    await pane.show("Insert");
    expect(await pane.button("Replace").count()).toBe(0);
  });

  test("makes formulas of cells that were formatted as text", async () => {
    await pane.page.evaluate(`__workbook.range("A1:H40").NumberFormat = [["@"]]`);
    await pane.press("Write at selection");
    await pane.sees("Wrote");
    expect((await evaluate("Sheet1"))("PUT")).toHaveLength(2);
  });

  test("explains a protected sheet, and can go to a new one instead", async () => {
    await pane.page.evaluate("__workbook.sheets[0].isProtected = true");
    await pane.press("Write at selection");
    expect(await pane.alert()).toMatch(/protected/);
    await pane.press("Write to new sheet");
    await pane.sees("Added the sheet “COS comparison”.");
    expect((await evaluate("COS comparison"))("PUT")).toHaveLength(2);
  });

  test("is not offered while the form has a mistake", async () => {
    await pane.show("Compare");
    await pane.field("K").fill("x");
    await pane.show("Insert");
    await pane.sees("Correct the marked fields in Compare first.");
    expect(await pane.button("Write at selection").count()).toBe(0);
  });
});

describe("the example sheets", () => {
  test("evaluate without an error or a blocked spill, and agree with each other", async () => {
    await pane.press("Add all examples");
    await pane.sees("Added");
    const names = ["pricing", "Greeks", "what-if", "early exercise", "checking", "calibration"].map(
      (name) => `COS ${name}`,
    );
    expect(await sheetNames(pane.host)).toEqual(["Sheet1", ...names]);
    const sheets = [];
    for (const name of names) sheets.push(await evaluate(name));
    const [pricing, greeks, whatIf, early, checking, calibration] = sheets;

    // Put-call parity at S0 = K = 100, r = 3%, q = 1% and six months.
    const [[put]] = pricing("PUT")[0];
    const [surface, [[call]]] = pricing("CALLPRICE");
    expect(call - put).toBeCloseTo(100 * (Math.exp(-0.005) - Math.exp(-0.015)), 7);
    expect(surface[2][2]).toBeCloseTo(call, 7);
    expect(pricing("PRICE")[0]).toHaveLength(4);

    const [header, , , atTheMoney] = greeks("GREEKS")[0];
    expect(header.slice(0, 2)).toEqual(["price", "delta"]);
    expect(atTheMoney[0]).toBeCloseTo(put, 7);
    const [prices, deltas] = whatIf("WHATIF");
    expect(prices.flat().filter((price) => price > 0)).toHaveLength(25);
    expect(deltas.flat().filter((delta) => delta < 0 && delta > -1)).toHaveLength(25);

    const ladder = ["BARRIER", "PUT", "BERMUDAN", "AMERICAN"].map((name) => early(name)[0][2][0]);
    expect(ladder[1]).toBeCloseTo(put, 7);
    expect(ladder).toEqual([...new Set(ladder)].sort((a, b) => a - b));

    const verdicts = checking("CHECK")[0]
      .slice(1)
      .map(([name, verdict]) => [name.startsWith("M"), verdict]);
    expect(verdicts).toEqual(
      verdicts.map(([isCounterexample]) => [
        isCounterexample,
        isCounterexample ? "misprices" : "ok",
      ]),
    );

    // The quotes are rounded to 1e-4, which bounds the rmse of the set that made them.
    expect(Object.fromEntries(calibration("CALIBRATE")[0]).rmse).toBeLessThan(5e-5);
    expect(calibration("SMILE")[0]).toHaveLength(36);
    expect((await valuesAt(pane.host, "COS calibration!A2"))[0][0]).toMatch(
      /^Synthetic quotes, not market data/,
    );
  });

  test("never take over a sheet of the same name", async () => {
    await enter(pane.host, "cos PRICING!A1", [["mine"]]);
    await pane.press("Add Pricing");
    await pane.sees("Added “COS pricing (2)”.");
    expect(await contents(pane.host, "cos PRICING")).toEqual([["mine"]]);
  });

  test("report a failure of Excel", async () => {
    await failNext(pane.host, { code: "InvalidOperationInCellEditMode" });
    await pane.press("Add Greeks");
    expect(await pane.alert()).toMatch(/Finish editing/);
  });
});

test("the reference lists and searches what functions.json declares", async () => {
  const { functions } = JSON.parse(readBuilt("functions.json"));
  const entries = pane.view.getByRole("heading", { level: 3 });
  await entries.first().waitFor();
  expect(await entries.allInnerTexts()).toEqual(
    functions.map(({ name, description }: any) => `COS.${name}\n${description}`).sort(),
  );

  await pane.view.getByRole("searchbox").fill("=cos.whatif(");
  await pane.sees("1 function found.");
  await pane.press(/^COS.WHATIF/);
  await pane.sees(
    "=COS.WHATIF(output, model, params, K, T, name1, values1, [name2], [values2], [eps], [options])",
  );
  expect(await pane.view.getByRole("link").getAttribute("href")).toBe("help.html#WHATIF");
  await pane.view.getByRole("searchbox").fill("no such thing");
  await pane.sees("0 functions found.");
  await pane.sees("If a cell shows #NAME?");
});

import { contents, enter, failNext, select, valuesAt } from "../../host/cells";
import { long, ROWS, STRIKES, wide } from "../../sheet/quotes/surface";
import { eachTestOn, type Pane, referenceCase } from "../pane";

let pane: Pane;
eachTestOn("Calibrate", (opened) => (pane = opened));

/** A flat surface, which Black-Scholes fits exactly with sigma = 0.2. */
const FLAT = [["K", "T", "vol"], ...[1, 2].flatMap((T) => [90, 100, 110].map((K) => [K, T, 0.2]))];

async function fit(quotes: unknown[][], model = "BS") {
  await enter(pane.host, "A1", quotes);
  await pane.list("Model").selectOption(model);
  await pane.field("S0").fill("100");
  await pane.press("Fit selection");
}

const fitted = async (name: string) =>
  Number(
    (
      await pane.view
        .getByRole("row", { name: new RegExp(`^${name} `) })
        .getByRole("cell")
        .innerText()
    ).replace("−", "-"),
  );

test("it fits the selection, counts what it left out, and draws a smile a maturity", async () => {
  await fit([...FLAT, [100, 0, 0.2]]);
  await pane.sees(/the BS fit to 6 quotes converged.*It leaves out 1 quote\./);
  await pane.sees("Left out: 1 expired.");
  expect(await fitted("sigma")).toBe(0.2);
  const charts = pane.view.getByRole("img", { name: /Market and model/ });
  expect(await charts.count()).toBe(2);
  await charts.first().getByText("Implied vol").waitFor();
  expect(await charts.first().locator("circle").count()).toBe(3);
});

test("a grid of vols works too, and the fit opens in Compare", async () => {
  await fit([
    ["", "1Y", "2Y"],
    [90, "20%", "20%"],
    [100, "20%", "20%"],
    [110, "20%", "20%"],
  ]);
  await pane.press("Open in Compare");
  expect(await pane.referencePut()).toBeCloseTo(referenceCase("paper-bs").put, 5);
});

test("the example is labelled synthetic, and gives back the parameters that made it", async () => {
  await pane.press("Try an example");
  await pane.sees(/^Synthetic quotes: the Heston fit to 36 quotes converged/);
  for (const [name, value] of Object.entries({
    v0: 0.04,
    kappa: 1.5,
    theta: 0.06,
    xi: 0.7,
    rho: -0.65,
  })) {
    expect((await fitted(name)) / value).toBeCloseTo(1, 2);
  }
});

test("the written fit is what CALIBRATE spills, and prices as params", async () => {
  await fit(FLAT);
  await pane.press("Write to new sheet");
  await pane.sees("Added the sheet “COS fit”.");
  const block = await contents(pane.host, "COS fit");
  expect(block).toEqual(await pane.host.call("CALIBRATE", "BS", FLAT, "S0=100"));
  const [[put]] = await pane.host.call("PUT", "BS", block, 100, 1);
  expect(put).toBeCloseTo(referenceCase("paper-bs").put, 5);
});

test("writing at the selection asks before it covers the quotes", async () => {
  await fit(FLAT);
  await pane.press("Write at selection");
  await pane.press("Keep my cells");
  expect(await contents(pane.host, "Sheet1")).toEqual(FLAT);
  await select(pane.host, "F1");
  await pane.press("Write at selection");
  await pane.sees("Wrote Sheet1!F1:");
  expect(await valuesAt(pane.host, "F1:G20")).toContainEqual(["S0", 100]);
});

test("a fit shows progress, and after Cancel its result never appears", async () => {
  await pane.hold();
  await fit(FLAT);
  await pane.view.getByRole("progressbar", { name: "Fitting" }).waitFor();
  await pane.untilHeld();
  await pane.press("Cancel");
  await pane.release();
  await pane.sees("Cancelled.");
  expect(await pane.button("Open in Compare").count()).toBe(0);
});

test("a missing spot and a failure of Excel are explained", async () => {
  await enter(pane.host, "A1", FLAT);
  await pane.press("Fit selection");
  expect(await pane.alert()).toMatch(/S0/);
  await failNext(pane.host, { code: "InvalidOperationInCellEditMode" });
  await pane.press("Fit selection");
  await pane.sees("Finish editing the cell");
});

const CHAIN = [
  ["DEMO INDEX", "Last: 500"],
  ["Date: March 2, 2026 at 6:01 PM EST"],
  ...long("Expiry,Strike,Type,Bid,Ask", ({ iso, K, type, bid, ask }) => [iso, K, type, bid, ask]),
  ["2026-04-17", 700, "call", 0, 0.05],
];

async function paste(rows: unknown[][]) {
  await pane.list("Model").selectOption("BS");
  await pane.press("Paste a table");
  await pane.view
    .getByRole("textbox", { name: /^Cells copied/ })
    .fill(rows.map((row) => row.join("\t")).join("\n"));
  await pane.press("Fit pasted table");
}

test("a pasted download needs no fields, and shows its forwards, its spreads and what was left out", async () => {
  await paste(CHAIN);
  await pane.sees("Left out: 1 no bid.");
  await pane.sees("Bars run from bid to ask.");
  await pane.view.getByText("Forwards and rates of 2 expiries").click();
  const cells = pane.view.getByRole("row", { name: /^2026-04-17/ }).getByRole("cell");
  expect(await cells.allInnerTexts()).toEqual(["0.126", ROWS[0].F.toFixed(3), "3.00%"]);
  await pane.press("Open in What-if");
  await pane.sees(/BS fit/);
});

test("fifty expiries are shown one at a time, starting with the worst", async () => {
  const weeks = Array.from({ length: 50 }, (_cell, at) => at + 1);
  await pane.field("S0").fill("500");
  await paste([
    ["K", "T", "vol"],
    ...weeks.flatMap((week) => STRIKES.map((K) => [K, `${week}W`, week === 26 ? 0.3 : 0.2])),
  ]);
  const chart = pane.view.getByRole("img", { name: /Market and model/ });
  await pane.view.getByRole("img", { name: /each of 50 expiries/ }).waitFor();
  expect(await chart.getAttribute("aria-label")).toContain("T = 0.499");
  await pane.press("Later expiry");
  expect(await chart.getAttribute("aria-label")).toContain("T = 0.518");
});

test("a correction to a label is fitted, and goes into the formula", async () => {
  await fit(wide(["Strike", "Expiry", "Vol"], ({ K, days }) => [K / 5, days, 0.2]));
  expect(await pane.alert()).toContain("Expiry=T (days)");
  await pane.list("Take Expiry for").selectOption("T (days)");
  await pane.sees(/the BS fit to 10 quotes converged/);
  await pane.view.getByRole("checkbox", { name: /As a formula/ }).check();
  await pane.press("Write to new sheet");
  await pane.sees("Added the sheet “COS fit”.");
  expect((await contents(pane.host, "COS fit"))[0][0]).toEqual({
    formula: `=COS.CALIBRATE("BS",'Sheet1'!$A$1:$C$11,"S0=100","Expiry=T (days)")`,
  });
});

test("a refusal that asks for a ticker unfolds its field", async () => {
  await fit(
    wide("Ticker,K,T,vol", ({ K, T, days }) => [
      days > 50 ? "AAA" : "BBB",
      K / 5,
      T,
      days > 50 ? 0.2 : 0.4,
    ]),
  );
  expect(await pane.alert()).toContain("only=");
  await pane.field("Only").fill("AAA");
  await pane.press("Fit selection");
  await pane.sees(/the BS fit to 5 quotes converged/);
  expect(await fitted("sigma")).toBe(0.2);
});

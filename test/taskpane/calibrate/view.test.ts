import { contents, enter, failNext, select, valuesAt } from "../../host/cells";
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

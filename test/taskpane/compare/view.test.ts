import { MODELS } from "../../../src/core/models/registry";
import { PRESETS } from "../../../src/taskpane/compare/presets";
import { enter, failNext, select } from "../../host/cells";
import { black } from "../../sheet/support";
import { eachTestOn, type Pane, referenceCase } from "../pane";

let pane: Pane;
eachTestOn("Compare", (opened) => (pane = opened));

const HESTON = referenceCase("paper-heston-T1");
const HESTON_BLOCK = [["Spot", 100], ...Object.entries(HESTON.params), ["K", 100], ["T", 1]];

test("it opens on M1, which the cumulant range misprices by the paper's 2 bp", async () => {
  await pane.sees("The cumulant range misprices by 2.0 bp, however many terms are summed");
  expect(await pane.row("Cumulant")).toMatchObject({
    range: "±0.852",
    terms: "never",
    put: 1.263666,
  });
  expect(await pane.row("Markov")).toMatchObject({ range: "±4.00", put: 1.263921 });
  expect((await pane.row("Chernoff")).put).toBe(1.263921);
});

test("the charts label their axes, both ranges, eps and the cheapest order", async () => {
  const labels = await pane.view.locator("[role=img] svg text").allTextContents();
  expect(labels).toEqual(
    expect.arrayContaining([
      ...["Density", "Centred log return", "Cumulant ±0.852", "Markov ±4.00"],
      ...["Error of the put", "Terms summed", "eps = 1e-7"],
      ...["Range, ±L", "Terms", "Moment order", "cheapest"],
    ]),
  );
  await pane.sees("The filled tail lies outside the cumulant range");
});

test("every preset has the reference price of the paper's case", async () => {
  const ids = ["M1", "M2", "M3", "M4", "heston-T1", "heston-T10", "vg-T0.1", "vg-T1"];
  ids.push("cgmy-Y0.5", "cgmy-Y1.5", "cgmy-Y1.98", "bs", "laplace");
  expect(PRESETS).toHaveLength(ids.length);
  for (const [index, id] of ids.entries()) {
    await pane.list("Case").selectOption({ label: PRESETS[index].name });
    expect((await pane.referencePut()) / referenceCase(`paper-${id}`).put).toBeCloseTo(1, 8);
    expect((await pane.row("Cumulant")).terms === "never").toBe(id.startsWith("M"));
  }
});

test("the sliders move the ranges to those of the paper's Table 1", async () => {
  await pane.slider("Cumulant order").press("ArrowRight");
  expect((await pane.row("Cumulant")).range).toBe("±2.77");
  await pane.sees("Both ranges meet eps here");

  await pane.list("Case").selectOption({ label: "Heston, T = 1" });
  await pane.field("eps").fill("1e-4");
  await pane.slider("Markov moment order").fill("4");
  expect((await pane.row("Markov")).range).toBe("±12.0");
});

test("typing reprices, with percentages, decimal commas and tenors", async () => {
  await pane.list("Model").selectOption("BS");
  await pane.field("sigma").fill("20%");
  await pane.field("K").fill("100,0");
  await pane.field("T").fill("12M");
  expect(await pane.referencePut()).toBeCloseTo(referenceCase("paper-bs").put, 8);
});

test("every model of the registry has its fields and a comparison", async () => {
  for (const { name, parameters } of MODELS) {
    await pane.list("Model").selectOption(name);
    for (const { name, example } of parameters) {
      expect(Number(await pane.field(name).inputValue())).toBe(example);
    }
    expect(Math.abs((await pane.row("Markov")).error)).toBeLessThan(1e-7);
  }
});

test.each([
  ["sigma", "abc", /sigma is "abc"/],
  ["sigmaJ", "-1", /sigmaJ is -1, but must be/],
  ["sigma", "20", /percentage/],
  ["r", "3", /percentage/],
  ["K", "", /Enter a value for K/],
  ["T", "0", /T is 0/],
  ["eps", "1e-20", /Use 1e-11 or more/],
])("%s = %j is explained beside its field, and no old price stays", async (name, text, reason) => {
  const before = await pane.field(name).inputValue();
  await pane.field(name).fill(text);
  expect(await pane.alert()).toMatch(reason);
  expect(await pane.field(name).getAttribute("aria-invalid")).toBe("true");
  expect(await pane.field(name).getAttribute("aria-describedby")).toBe(
    await pane.view.getByRole("alert").getAttribute("id"),
  );
  expect(await pane.view.innerText()).not.toContain("1.2639");

  await pane.field(name).fill(before);
  expect((await pane.row("Markov")).put).toBe(1.263921);
});

test("an answer that arrives late never replaces a newer one", async () => {
  await pane.hold();
  await pane.list("Case").selectOption({ label: "Black-Scholes" });
  await pane.untilHeld();
  await pane.hold(false);
  await pane.list("Case").selectOption({ label: "Laplace" });
  await pane.settled();
  await pane.release();
  expect(await pane.referencePut()).toBeCloseTo(referenceCase("paper-laplace").put, 8);
});

describe("Use selection", () => {
  test.each(["C3:D10", "D5", "C:D", "D3:D10"])(
    "reads a block from %s and tells its model",
    async (address) => {
      await enter(pane.host, "C3", HESTON_BLOCK);
      await select(pane.host, address);
      await pane.press("Use selection");
      await pane.sees(/^Read Sheet1!\S+ as Heston\.$/);
      expect(await pane.referencePut()).toBeCloseTo(HESTON.put, 8);
    },
  );

  test.each(["A4:K4", "4:4", "E4", "C4:J4"])(
    "reads the table row at %s with its header",
    async (address) => {
      const { v0, kappa, theta, xi, rho } = HESTON.params;
      await enter(pane.host, "A1", [
        ["Morning fits"],
        ["name", "model", "S0", "q", "r", "kappa", "v0", "rho", "xi", "theta", "T"],
        ["first", "Heston", 50, 0, 0, 1, 0.1, 0, 1, 0.1, 2],
        ["second", "Heston", 100, 0, 0, kappa, v0, rho, xi, theta, 1],
      ]);
      await select(pane.host, address);
      await pane.press("Use selection");
      await pane.sees(/as Heston/);
      expect(await pane.referencePut()).toBeCloseTo(HESTON.put, 8);
    },
  );

  test("moves the strike to a new spot, and says so", async () => {
    await enter(pane.host, "A1", [
      ["S0", 4250],
      ["vol", 0.2],
    ]);
    await pane.press("Use selection");
    await pane.sees("K is now 4250, at the money. T is still 0.1.");
    expect(await pane.field("K").inputValue()).toBe("4250");
  });

  test("gives the cells' own refusal, and keeps the form", async () => {
    const block = HESTON_BLOCK.filter(([label]) => label !== "rho");
    await enter(pane.host, "A1", block);
    await pane.press("Use selection");
    expect(await pane.alert()).toMatch(/rho/);
    expect(await pane.list("Model").inputValue()).toBe("Merton");
  });

  test("explains an empty selection, several areas and a cell being edited", async () => {
    await pane.press("Use selection");
    await pane.sees("Sheet1!A1 is empty");
    await select(pane.host, null);
    await pane.press("Use selection");
    await pane.sees("Select one block of cells");
    await enter(pane.host, "A1", HESTON_BLOCK);
    await failNext(pane.host, { code: "InvalidOperationInCellEditMode" });
    await pane.press("Use selection");
    await pane.sees("Finish editing the cell");
    await pane.press("Use selection");
    await pane.sees(/as Heston/);
    expect(await pane.view.getByRole("alert").count()).toBe(0);
  });
});

test("labels in any language are corrected from a list, and curves are kept", async () => {
  await enter(pane.host, "B2", [
    ["Koers", 100],
    ["r@6M", 0.02],
    ["r@2Y", 0.05],
    ["sigma", 0.2],
    ["T", 1],
  ]);
  await pane.press("Use selection");
  expect(await pane.alert()).toContain("Koers=S0");
  await pane.list("Take Koers for").selectOption("S0");
  await pane.sees("Priced with r from 2 pillars.");
  expect(await pane.referencePut()).toBeCloseTo(black({ r: 0.04 }).put, 5);
});

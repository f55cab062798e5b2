import { failNext } from "../../host/cells";
import { type Pane, referenceCase, withPane } from "../pane";

const STORE = "Use this order in the workbook";
const { params } = referenceCase("paper-heston-T1");
const OPTION = ["Heston", [["S0", 100], ...Object.entries(params)], 100, 1, 1e-4];

const calculations = (pane: Pane) => pane.page.evaluate("__workbook.calculations");

test("storing an order saves it with a version, recalculates, and changes the cells", () =>
  withPane({}, async (pane) => {
    await pane.slider("Markov moment order").fill("4");
    await pane.press(STORE);
    await pane.sees("Stored order 4");
    await pane.sees("Formulas now use order 4, stored in this workbook");
    expect(await pane.host.settings()).toEqual({ "cos-pricer": { version: 1, markovOrder: 4 } });
    expect(await calculations(pane)).toEqual(["Full"]);
    // Table 1 of the paper, for order 4.
    expect((await pane.host.call("RANGE", ...OPTION))[0][1]).toBeCloseTo(12.03141437, 6);
    expect((await pane.host.call("EXPLAIN", ...OPTION)).flat().join(" ")).toMatch(/workbook/i);
  }));

test("the slider starts at the workbook's order", () =>
  withPane({ settings: { "cos-pricer": { version: 1, markovOrder: 12 } } }, async (pane) => {
    expect(await pane.slider("Markov moment order").inputValue()).toBe("12");
  }));

test.each([
  ["damaged", { version: 1, markovOrder: 7 }],
  ["newer", { version: 2, markovOrder: 4 }],
])("a %s setting gets a notice and cannot be overwritten", (fault, setting) =>
  withPane({ settings: { "cos-pricer": setting } }, async (pane) => {
    await pane.sees(fault);
    expect(await pane.slider("Markov moment order").inputValue()).toBe("8");
    expect(await pane.button(STORE).isDisabled()).toBe(true);
    expect(await pane.host.settings()).toEqual({ "cos-pricer": setting });
  }),
);

test("a failed save and a failed recalculation are told apart", () =>
  withPane({}, async (pane) => {
    await pane.page.evaluate("__host.failSaves = true");
    await pane.press(STORE);
    await pane.sees("could not store the order");
    expect(await calculations(pane)).toEqual([]);

    await pane.page.evaluate("__host.failSaves = false");
    await failNext(pane.host, { code: "GeneralException", at: "Calculate" });
    await pane.press(STORE);
    await pane.sees("The order is stored, but Excel did not recalculate");
  }));

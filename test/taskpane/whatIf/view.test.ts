import { calculate, contents, enter } from "../../host/cells";
import { black, expectNear } from "../../sheet/support";
import { eachTestOn, type Pane, withPane } from "../pane";

const MARKET = { S0: 100, r: 0.03, sigma: 0.2, T: 0.25 };
/** The call spread that the view opens on. */
const spread = (change: object = {}) =>
  100 *
  (black({ ...MARKET, ...change, K: 100 }).call - black({ ...MARKET, ...change, K: 110 }).call);
const numberOf = (text: string) => Number(text.replace("−", "-").replaceAll(",", ""));

describe("What-if", () => {
  let pane: Pane;
  eachTestOn("What-if", (opened) => (pane = opened));

  /** The profit at the top, once it is that of `condition`. */
  async function profit(condition: string) {
    await pane.sees(condition);
    await pane.idle();
    const [verb, size] = (await pane.view.getByText(/^(Gains|Loses) /).innerText()).split(" ");
    return (verb === "Loses" ? -1 : 1) * numberOf(size);
  }
  const cells = async (table: string | RegExp, row: string | RegExp) => {
    const found = pane.view
      .getByRole("table", { name: table })
      .getByRole("row")
      .filter({ hasText: row });
    return (await found.getByRole("cell").allInnerTexts()).map(numberOf);
  };
  const paths = () =>
    pane.view
      .getByRole("img")
      .locator("svg path[d]")
      .evaluateAll((all) => all.map((path) => path.getAttribute("d")).join());

  test("the answer, the heat map and the Greeks are the closed forms'", async () => {
    expectNear(await profit("falls 10% to 90."), spread({ S0: 90 }) - spread(), 0.5);
    await pane.slider("Vol").fill("5");
    await pane.slider("Days").fill("7");
    const week = { S0: 90, T: 0.25 - 7 / 365 };
    expectNear(
      await profit("5 points and 7 days pass"),
      spread({ ...week, sigma: 0.25 }) - spread(),
      0.5,
    );
    const row = await cells(/by spot and vol/, /^−10%/);
    [0.1, 0.15, 0.2, 0.25, 0.3].forEach((sigma, at) =>
      expectNear(row[at], spread({ ...week, sigma }) - spread(), 0.5),
    );
    const slope = (name: keyof typeof MARKET) =>
      (spread({ [name]: MARKET[name] + 1e-4 }) - spread({ [name]: MARKET[name] - 1e-4 })) / 2e-4;
    expectNear((await cells(/Greeks/, /^Delta/))[0], slope("S0"), 0.006);
    expectNear((await cells(/Greeks/, /^Vega/))[0], slope("sigma") / 100, 0.006);
    expectNear((await cells(/Greeks/, /^Theta/))[0], -slope("T") / 365, 0.006);
  });

  test("the chart follows a slider that is still held, and shows answers that it has left", async () => {
    await profit("to 90.");
    const box = (await pane.slider("Days").boundingBox())!;
    const dragTo = (share: number) =>
      pane.page.mouse.move(box.x + share * box.width, box.y + box.height / 2);
    const before = await paths();
    await dragTo(0.02);
    await pane.hold();
    await pane.page.mouse.down();
    await dragTo(0.3);
    await pane.untilHeld();
    await dragTo(1);
    // Only what was asked before the last move is let through.
    await pane.page.evaluate("__held.answers.splice(0).forEach((go) => go())");
    while ((await paths()) === before)
      await pane.page.evaluate("__held.answers.splice(0, 1).forEach((go) => go())");
    expect(await pane.view.getByText(/^if the spot/).innerText()).not.toContain("92 days");
    await pane.release();
    expectNear(await profit("92 days pass"), -spread(), 0.5);
    await pane.page.mouse.up();
  });

  test("legs are edited in place, and a slip is named and loses nothing", async () => {
    await pane.list("Book").selectOption("Collar");
    await pane.field("Strike of leg 2").fill("ninety");
    expect(await pane.alert()).toContain('K is "ninety"');
    expect(await pane.view.getByText(/^(Gains|Loses) /).isVisible()).toBe(false);
    await pane.field("Strike of leg 2").fill("95");
    await pane.press("Remove leg 3");
    const worth = (S0: number) => 100 * (S0 + black({ ...MARKET, S0, K: 95 }).put);
    await pane.sees(`Worth ${Math.round(worth(100)).toLocaleString("en-US")} today`);
    expectNear(await profit("to 90."), worth(90) - worth(100), 0.5);
  });

  test("curves and dividends reach the price", async () => {
    await pane.field("Curves and dividends").fill("r@3M=6%\ndividend@1M=2");
    const escrowed = (S0: number) => spread({ S0: S0 - 2 * Math.exp(-0.005), r: 0.06 });
    await pane.sees(`Worth ${Math.round(escrowed(100))} today`);
    expectNear(await profit("to 90."), escrowed(90) - escrowed(100), 0.5);
  });

  test("one button writes formulas that give what the view shows", async () => {
    await pane.slider("Days").fill("7");
    await pane.slider("Shift of r").fill("20");
    await profit("r rises 100 bp");
    await pane.press("Write live formulas");
    await pane.sees("Added the sheet");
    const { results } = await calculate(pane.host, "COS what-if");
    expect(results.map(({ name }) => name)).toEqual(["SCENARIOS", "SCENARIOS", "BOOK"]);
    const [chosen, heat, book] = results.map((result) => result.cells);
    const held = { T: 0.25 - 7 / 365, r: 0.04 };
    expectNear(chosen[0][0], spread({ ...held, S0: 90 }) - spread(), 1e-5);
    expectNear(heat[0][4], spread({ ...held, S0: 120, sigma: 0.3 }) - spread(), 1e-5);
    expectNear(book[3][3], spread(), 1e-5);
  });

  test("a selected blotter is corrected from a list, and the formulas follow its cells", async () => {
    await pane.field("Valuation date").fill("2025-03-20");
    await enter(pane.host, "C3", [
      ["C/P", "Strike", "Expiry", "B/S", "Aantal"],
      ["C", 100, 45736 + 73, "B", 100],
      ["C", 110, 45736 + 73, "S", 100],
    ]);
    await pane.press("Use selection");
    expect(await pane.alert()).toContain("quantity");
    await pane.list("Take Aantal for").selectOption("quantity");
    const today = spread({ T: 0.2 });
    expectNear(await profit("on 2025-03-20"), spread({ T: 0.2, S0: 90 }) - today, 0.5);
    await pane.press("Write live formulas");
    await pane.sees("Added the sheet");
    const written = JSON.stringify(await contents(pane.host, "COS what-if"));
    expect(written).toContain("$C$3:$G$5");
    expectNear((await calculate(pane.host, "COS what-if")).results[2].cells[3][3], today, 1e-5);
  });

  test("the market comes from a selection, with its curves, and the strategy follows its spot", async () => {
    await enter(pane.host, "A1", [
      ["Spot", 200],
      ["Zorg", 0.25],
      ["r@3M", 0.06],
    ]);
    await pane.press("Read market from selection");
    await pane.list("Take Zorg for").selectOption("sigma");
    const market = { r: 0.06, sigma: 0.25 };
    expectNear(await profit("to 180."), 2 * (spread({ ...market, S0: 90 }) - spread(market)), 0.5);
    expect(await pane.field("Curves and dividends").inputValue()).toBe("r@0.25=0.06");
  });

  test("a calibrated fit opens with one click", async () => {
    await pane.show("Calibrate");
    await pane.press("Try an example");
    await pane.press("Open in What-if");
    await pane.sees(/^Worth .* Heston fit/);
    expect(await pane.list("Model").inputValue()).toBe("Heston");
    expect(Number(await pane.field("rho").inputValue())).toBeLessThan(0);
    expect(await profit("falls 10%")).toBeLessThan(0);
  });

  test("a pasted blotter with a position that has no price shows no profit", async () => {
    await pane.press("Paste a table");
    await pane.view
      .getByRole("textbox", { name: /^Cells copied/ })
      .fill("type;K;T;qty\ncall;100;3M;1\nswap;100;3M;1");
    await pane.press("Use pasted table");
    expect(await pane.alert()).toMatch(/row 3.*swap/);
    expect(await pane.view.getByText(/^(Gains|Loses) /).count()).toBe(0);
  });

  test("every model draws, with a slider for each of its parameters", async () => {
    for (const model of await pane.list("Model").locator("option").allInnerTexts()) {
      await pane.list("Model").selectOption(model);
      await pane.sees(`${model}, spot 100`);
      expect(await profit("to 90.")).toBeLessThan(0);
      expect(await pane.view.getByRole("table", { name: /by spot/ }).innerText()).not.toContain(
        "n/a",
      );
    }
    const others = await pane.list("Parameter to shift").locator("option").allInnerTexts();
    expect(others).toEqual([
      "v0",
      "kappa",
      "theta",
      "xi",
      "rho",
      "lambda",
      "muJ",
      "sigmaJ",
      "r",
      "q",
    ]);
  });
});

test("the pane opens on What-if, then on the view last used, and stores nothing in the workbook", () =>
  withPane(
    { remembers: true, settings: { "cos-pricer": { version: 1, order: 6 } } },
    async (pane) => {
      const selected = () => pane.page.getByRole("tab", { selected: true }).getAttribute("id");
      expect(await selected()).toBe("What-if");
      await pane.show("Calibrate");
      expect(await pane.host.settings()).toEqual({ "cos-pricer": { version: 1, order: 6 } });
      await pane.page.reload();
      expect(await selected()).toBe("Calibrate");
    },
  ));

test("where storage is blocked, the pane still opens and changes views", () => {
  const blocked = `Object.defineProperty(Storage.prototype, "getItem", { value: function (key) {
    if (key.includes("cos-pricer")) throw new Error("blocked"); return null; } });
    Storage.prototype.setItem = (key) => { if (key.includes("cos-pricer")) throw new Error("blocked"); };`;
  return withPane(
    { remembers: true, prepare: (page) => page.addInitScript(blocked) },
    async (pane) => {
      await pane.sees("Loses");
      await pane.show("Compare");
      await pane.settled();
    },
  );
});

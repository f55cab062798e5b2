// The production build in the engine of Excel for Mac. Screenshots go to build/webkit.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { agingScript } from "../build/safari";
import { ROOT } from "../host/build";
import { blockOf, referenceCase } from "../host/cases";
import { scratchFolders } from "../host/scratch";
import edgePrices from "../reference/edge-prices.json";
import prices from "../reference/prices.json";
import { launchWebKit, until, type WebKit } from "./driver";
import { serveWithExcel } from "./site";

const SCREENSHOTS = join(ROOT, "build/webkit");
const CASES: any[] = [...prices, ...edgePrices];
const VIEW = `document.querySelector("[role=tabpanel]:not([hidden])")`;
const TABS = `[...document.querySelector("[role=tablist]").querySelectorAll("[role=tab]")]`;

jest.setTimeout(300_000);
const scratch = scratchFolders();
let browser: WebKit;
beforeAll(async () => {
  mkdirSync(SCREENSHOTS, { recursive: true });
  browser = await launchWebKit(scratch());
});
afterAll(() => browser?.close());

const sees = (expression: string) => until(expression, () => browser.evaluate(expression));
const press = (scope: string, name: string) =>
  browser.evaluate(`[...${scope}.querySelectorAll("button")]
    .filter((button) => button.textContent === "${name}").slice(0, 1).map((button) => button.click()).length`);

describe.each([
  { path: "kernel", age: "as it is", preamble: "", failures: [] },
  {
    path: "TypeScript",
    age: "without what Safari 15.4 lacks",
    preamble: agingScript(),
    failures: ["SIMD kernel"],
  },
])("in WebKit $age, on the $path path", ({ path, preamble, failures }) => {
  let site: Awaited<ReturnType<typeof serveWithExcel>>;
  beforeAll(async () => {
    site = await serveWithExcel(preamble);
    await browser.open(site.address);
    await sees(`__host.isReady && document.querySelector("[role=tab]") !== null`);
  });
  afterEach(async () => expect(await browser.evaluate("__errors.splice(0)")).toEqual([]));
  afterAll(() => site?.close());

  test("the self-test finds that path, and nothing else amiss", async () => {
    expect(await browser.evaluate("typeof [].toSorted")).toBe(preamble ? "undefined" : "function");
    await press("document", "Test this installation");
    const report: string = await sees(`document.querySelector("[aria-label=Report]")?.value`);
    await browser.evaluate("scrollTo(0, 1e6)");
    writeFileSync(join(SCREENSHOTS, `${path}-self-test.png`), await browser.screenshot());
    expect([...report.matchAll(/^FAIL ([^.]*)/gm)].map(([, name]) => name)).toEqual(failures);
  });

  test.each(["markov", "chernoff"])(
    "every reference price is within eps under %s",
    async (rule) => {
      const quotes = CASES.flatMap((row) => [
        { row, types: ["put", "call"], eps: 1e-12 * Math.max(row.K, row.S0) },
        { row, types: ["digitalPut", "digitalCall"], eps: 1e-10 },
      ]);
      const calls = quotes.map(({ row, types, eps }) => [
        ...["PRICE", [types], row.model, blockOf(row)],
        ...[row.K, row.T, eps, `rule=${rule}`],
      ]);
      const results = await browser.evaluate(`__host.callMany(${JSON.stringify(calls)})`);
      const misses = quotes.flatMap(({ row, types, eps }, index) =>
        types
          .map((type, column) => ({ id: row.id, type, price: results[index][0][column] }))
          .filter(({ type, price }) => !(Math.abs(price - row[type]) <= eps)),
      );
      expect(misses).toEqual([]);
    },
  );

  test("a long call on the runtime's thread lets a short one through, and can be canceled", async () => {
    const sets = Array.from({ length: 10_000 }, (_, index) => [
      100,
      0.1 + index * 1e-5,
      -0.14,
      0.2,
    ]);
    const maturities = Array.from({ length: 20 }, (_, index) => 0.05 + index / 1000);
    const slow = ["PUT", "VG", [["S0", "sigma", "theta", "nu"], ...sets], 100, [maturities], 1e-9];
    await browser.evaluate(`[window.slow] = __host.start([${JSON.stringify(slow)}]), 0`);
    const [[put]] = await browser.evaluate('__host.call("PUT", "BS", "S0=100; sigma=0.2", 100, 1)');
    expect(put).toBeCloseTo(referenceCase("paper-bs").put, 7);
    const [[canceled]] = await browser.evaluate("(__host.cancel(slow.id), slow.cells)");
    expect(canceled.message).toMatch(/canceled/);
  });

  test("every view is drawn, with its example, and fits 320 px", async () => {
    const names: string[] = await browser.evaluate(`${TABS}.map((tab) => tab.id)`);
    expect(names.length).toBeGreaterThanOrEqual(4);
    for (const name of names) {
      await browser.evaluate(`document.getElementById("${name}").click(), scrollTo(0, 0)`);
      await sees(`${VIEW}.getAttribute("aria-labelledby") === "${name}"`);
      await press(VIEW, "Try an example");
      // Each view ends in a table of results or a way to write them.
      await sees(`(${VIEW}.querySelector("table") || ${VIEW}.innerText.includes("Write to new sheet"))
        && !${VIEW}.querySelector("[role=progressbar], [aria-busy=true]")`);
      await browser.evaluate("new Promise(requestAnimationFrame)");
      const drawn = await browser.evaluate(`{
        failed: /This view failed|The add-in failed|NaN|undefined/.exec(${VIEW}.innerText),
        overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
        emptyCharts: [...${VIEW}.querySelectorAll("svg")].filter((svg) => !svg.querySelector("path, rect, circle, line")).length,
      }`);
      writeFileSync(join(SCREENSHOTS, `${path}-${name}.png`), await browser.screenshot());
      expect({ name, ...drawn }).toEqual({ name, failed: null, overflow: 0, emptyCharts: 0 });
    }
  });
});

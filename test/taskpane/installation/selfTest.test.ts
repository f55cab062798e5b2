import axe from "axe-core";
import { contents, enter, sheetNames } from "../../host/cells";
import { type Host, type HostOptions, openHost, withHost } from "../../host/host";

const CHECKS = [
  "Scratch sheet",
  "Prices",
  "Spilling",
  "Empty cells",
  "Errors in a range",
  "Refusals",
  "Worker",
  "SIMD kernel",
  "Stored setting",
];
const ON_SHEET = CHECKS.filter((name) => !["Scratch sheet", "SIMD kernel"].includes(name));
const SETTINGS = { "cos-pricer": { version: 1, markovOrder: 6 }, other: "Project Falcon" };
/** The least that the manifest asks for, so that office.js refuses any newer call. */
const EXCEL: HostOptions = {
  visible: true,
  calculates: true,
  settings: SETTINGS,
  requirementSets: { excelapi: "1.7" },
};

const button = ({ page }: Host, name: string) => page.getByRole("button", { name, exact: true });

/** Presses the button, and gives each check's text by its name, the failed ones, and the report. */
async function selfTest(host: Host) {
  await button(host, "Test this installation").click({ timeout: 60_000 });
  const report = await host.page.getByLabel("Report").inputValue({ timeout: 90_000 });
  const items = await host.page.getByLabel("Checks").getByRole("listitem").allInnerTexts();
  const texts = Object.fromEntries(items.map((text) => [text.split(":")[0], text]));
  expect(Object.keys(texts)).toEqual(CHECKS);
  const failed = CHECKS.filter((name) => !texts[name].startsWith(`${name}: pass.`));
  for (const name of CHECKS) {
    const isFailed = failed.includes(name);
    expect(report).toContain(`${isFailed ? "FAIL" : "PASS"} ${name}.`);
    expect(/: fail\.[^]*Cure: \w/.test(texts[name])).toBe(isFailed);
  }
  return { texts, failed, report };
}

/** A script that passes each result of a function through `change(cells, name, inputs)`. */
const changingResults = (change: string) => `__calculation.call = async (name, ...inputs) =>
  (${change})(await __host.call(name, ...inputs), name, inputs)`;
const error = (code: string) => `[[{ error: "${code}" }]]`;

test.each([
  ["on the web", "null", "arrives as empty"],
  ["on the desktop", "0", "arrives as 0"],
])("%s every check passes, and the workbook is left as it was", (_where, emptyCell, arrival) =>
  withHost(EXCEL, async (host) => {
    await host.page.evaluate(`__calculation.emptyCell = ${emptyCell}`);
    await enter(host, "'COS self-test'!A1", [["mine"]]);
    await enter(host, "Falcon!B2", [["Falcon", 31337]]);
    await host.call("PUT", "Falcon", "S0=31337", 100, 1);

    const { texts, failed, report } = await selfTest(host);
    expect(failed).toEqual([]);
    expect(texts["Empty cells"]).toContain(arrival);
    expect(texts["Stored setting"]).toContain("use the stored order");
    expect(report).toMatch(/All 9 checks passed[^]*PC 16\.0[^]*ExcelApi 1\.7/);
    expect(report.replace(host.address, "")).not.toMatch(/Falcon|31337|Book1|Sheet1|mine/);

    expect(await sheetNames(host)).toEqual(["Sheet1", "COS self-test", "Falcon"]);
    expect(await contents(host, "COS self-test")).toEqual([["mine"]]);
    expect(await host.page.evaluate("__workbook.selection.Address")).toBe("Falcon!B2:C2");
    expect(await host.page.evaluate("__workbook.calculations")).toEqual([]);
    expect(await host.settings()).toEqual(SETTINGS);
    const refusals = host.page.getByLabel("Latest refusals").getByRole("listitem");
    expect(await refusals.allInnerTexts()).toEqual([expect.stringContaining("Falcon")]);
    expect(host.errors).toEqual([]);
  }),
);

describe("in an Excel where", () => {
  let host: Host;
  beforeAll(async () => void (host = await openHost(EXCEL)));
  afterAll(() => host?.close());
  // Each fault but the next one is gone with the page.
  beforeEach(() => host.page.reload());

  const failing = (code: string, at: string) =>
    `__workbook.failure = { code: "${code}", at: "${at}", message: "Sheet Falcon says no" }`;
  const neverAnswering = `__calculation.call = () => new Promise(() => {});
    const { now } = Date, start = now();
    Date.now = () => start + 30 * (now() - start)`;

  test.each<[string, string, string[], RegExp]>([
    [
      "the workbook is protected",
      failing("AccessDenied", "Add"),
      ["Scratch sheet", ...ON_SHEET],
      /Protect Workbook/,
    ],
    [
      "a cell is being edited",
      failing("InvalidOperationInCellEditMode", "Application"),
      ["Scratch sheet", ...ON_SHEET],
      /Enter or Esc/,
    ],
    [
      "the sheet cannot be filled",
      failing("GeneralException", "Formulas"),
      ["Scratch sheet", ...ON_SHEET],
      /GeneralException/,
    ],
    [
      "the functions are unknown",
      changingResults(`() => ${error("#NAME?")}`),
      ON_SHEET,
      /functions\.json/,
    ],
    ["no formula answers", neverAnswering, ON_SHEET, /no answer in 30 seconds/],
    [
      "an old list of functions lacks one",
      changingResults(`(cells, name) => name === "COMPARE" ? ${error("#NAME?")} : cells`),
      ["Worker"],
      /Office cache/,
    ],
    [
      "a price is wrong by 1E-7",
      changingResults(
        `(cells, name, [model]) => name === "PUT" && model === "Heston" ? [[cells[0][0] + 1e-7]] : cells`,
      ),
      ["Prices"],
      /Do not use.*numbers/,
    ],
    [
      "nothing spills",
      changingResults("([[first]]) => [[first]]"),
      ["Spilling", "Empty cells", "Errors in a range", "Worker", "Stored setting"],
      /dynamic arrays/,
    ],
    [
      "a reference to a spill gives only its first cell",
      `__calculation.call = (name, ...inputs) =>
        __host.call(name, ...(name === "IMPLIEDVOL" ? inputs.with(1, inputs[1][0][0]) : inputs))`,
      ["Spilling"],
      /dynamic arrays/,
    ],
    [
      "an empty cell arrives as FALSE",
      "__calculation.emptyCell = false",
      ["Empty cells"],
      /without empty cells/,
    ],
    [
      "an error in a range fails the whole call",
      changingResults(
        `(cells, name, inputs) => inputs.flat(2).some((cell) => cell?.error) ? ${error("#N/A")} : cells`,
      ),
      ["Errors in a range"],
      /IFERROR/,
    ],
    [
      "a refusal shows as 0",
      changingResults("(cells) => cells.length === 1 && cells[0][0].error ? [[0]] : cells"),
      ["Refusals"],
      /Do not rely/,
    ],
    [
      "another copy of the add-in answers",
      `__calculation.call = async (name, ...inputs) => !/^H.+nn$/.test(inputs[0]) ? __host.call(name, ...inputs)
        : inputs[5] ? [["Did you mean Heston?"]] : ${error("#VALUE!")}`,
      ["Refusals"],
      /other copy/,
    ],
    ["workers are missing", "delete window.Worker", ["Worker"], /worker-src/],
    [
      "the worker's result is wrong",
      changingResults(
        `(cells, name) => name === "COMPARE" ? cells.map((row, i) => i ? row.with(5, 5.78) : row) : cells`,
      ),
      ["Worker"],
      /showed 5\.78/,
    ],
    ["settings cannot be saved", "__host.failSaves = true", ["Stored setting"], /read-only/],
    ["saved settings are lost", "__host.losesSaves = true", ["Stored setting"], /did not keep/],
    [
      "cells ignore the stored order",
      changingResults(`(cells) => cells.map((row) => row[0] === "order" ? ["order", 8] : row)`),
      ["Stored setting"],
      /reopen the workbook/,
    ],
  ])("%s, the checks concerned fail with a cure", async (_fault, script, expected, cure) => {
    await host.page.evaluate(`{ ${script} } undefined`);
    const { texts, failed, report } = await selfTest(host);
    expect(failed).toEqual(expected);
    expect(texts[failed[0]]).toMatch(cure);
    expect(report).toMatch(cure);
    expect(report).not.toContain("Falcon");
    expect(await sheetNames(host)).toEqual(["Sheet1"]);
    expect(await host.settings()).toEqual(SETTINGS);
    expect(
      await host.page.evaluate("Office.context.document.settings.get('cos-pricer-test')"),
    ).toBeNull();
  });

  test("the pane's requests go unanswered, the test ends, and the sheet goes once they are", async () => {
    await host.page.evaluate(`{
      const { run } = __workbook, set = setTimeout;
      let giveUp;
      window.setTimeout = (call, delay, ...rest) => delay === 75_000 ? (giveUp = call, 0) : set(call, delay, ...rest);
      __workbook.onEntered = (sheet) => {
        __workbook.onEntered = __calculation.calculate;
        __calculation.calculate(sheet);
        __workbook.run = (request) => new Promise((resolve) => {
          window.resume = () => resolve((__workbook.run = run)(request));
          giveUp();
        });
      };
    } undefined`);
    const { texts, failed } = await selfTest(host);
    expect(failed).toEqual(["Scratch sheet", ...ON_SHEET]);
    expect(texts[failed[0]]).toContain("stopped answering");
    await host.page.evaluate("resume()");
    while ((await sheetNames(host)).length > 1) await host.page.waitForTimeout(100);
  });

  test("the sheet cannot be removed, the user is told which to delete", async () => {
    await host.page.evaluate(failing("AccessDenied", "Delete"));
    const { texts, failed } = await selfTest(host);
    expect(failed).toEqual(["Scratch sheet"]);
    expect(texts[failed[0]]).toContain((await sheetNames(host))[1]);
  });

  test("the user stored another order in a second window, it is not saved over", async () => {
    await button(host, "Test this installation").waitFor();
    const theirs = { "cos-pricer": { version: 1, markovOrder: 12 } };
    await host.page.evaluate(`__host.setSettings(${JSON.stringify(theirs)})`);
    expect((await selfTest(host)).failed).toEqual([]);
    expect(await host.settings()).toEqual(theirs);
  });
});

const FROM_A_NEWER_VERSION = { "cos-pricer": { version: 2, orders: [4] } };

test.each<[string, HostOptions, string, RegExp]>([
  [
    "without WebAssembly SIMD",
    {
      prepare: (page) =>
        page.addInitScript(
          "WebAssembly.instantiate = () => Promise.reject(new WebAssembly.CompileError())",
        ),
    },
    "SIMD kernel",
    /Safari 16\.4/,
  ],
  [
    "where the workers' policy forbids WebAssembly",
    {
      prepare: (page) =>
        page.context().route("**/*-worker*", async (route) => {
          const headers = {
            "content-type": "text/javascript",
            "content-security-policy": "script-src 'self'",
          };
          await route.fulfill({ response: await route.fetch(), headers });
        }),
    },
    "SIMD kernel",
    /wasm-unsafe-eval/,
  ],
  [
    "where the pane's worker cannot be fetched",
    { prepare: (page) => page.context().route("**/pane-worker*", (route) => route.abort()) },
    "Worker",
    /proxy/,
  ],
  [
    "with a setting from a newer version",
    { settings: FROM_A_NEWER_VERSION },
    "Stored setting",
    /Update the add-in/,
  ],
])("%s, one check fails", (_fault, options, name, cure) =>
  withHost({ ...EXCEL, ...options }, async (host) => {
    const { texts, failed } = await selfTest(host);
    expect(failed).toEqual([name]);
    expect(texts[name]).toMatch(cure);
    expect(await host.settings()).toEqual(options.settings ?? SETTINGS);
  }),
);

test("the report is copied, also where the frame is denied the clipboard", () =>
  withHost(
    { ...EXCEL, settings: {}, context: { permissions: ["clipboard-read", "clipboard-write"] } },
    async (host) => {
      const { report, failed } = await selfTest(host);
      expect([failed, await host.settings()]).toEqual([[], {}]);
      const denial = "navigator.clipboard.writeText = () => Promise.reject(new Error()), 0";
      for (const script of ["0", denial]) {
        await host.page.evaluate("navigator.clipboard.writeText('')");
        await host.page.evaluate(script);
        await button(host, "Copy report").click();
        await expect(host.page.evaluate("navigator.clipboard.readText()")).resolves.toBe(report);
      }
    },
  ));

test.each(["light", "dark"] as const)("results and refusals pass axe at 320 px, in %s", (theme) =>
  withHost(
    { ...EXCEL, theme, context: { viewport: { width: 320, height: 700 } } },
    async (host) => {
      const { page } = host;
      await page.evaluate("__host.failSaves = true");
      await host.callMany([..."abcde"].map((letter) => ["PARAMS", letter.repeat(80)]));
      await selfTest(host);
      await page.mouse.move(0, 0);
      await page.evaluate("Promise.allSettled(document.getAnimations().map((a) => a.finished))");
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate<axe.AxeResults>(
        "axe.run({ exclude: '[role=tabpanel]' })",
      );
      expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
    },
  ),
);

test("outside Excel the button is switched off", () =>
  withHost({ office: "offline" }, async (host) => {
    expect(await button(host, "Test this installation").isDisabled()).toBe(true);
  }));

import { byLabel, referenceCase } from "../host/cases";
import { type Call, withHost } from "../host/host";

const { model, block, K, T } = referenceCase("paper-heston-T1");
const explain = (options?: string): Call => ["EXPLAIN", model, block, K, T, 1e-6, options];
const stored = (value: unknown) => ({ settings: { "cos-pricer": value } });

describe("in cells", () => {
  test("the workbook's order applies from the first call, and a formula's own option wins", () =>
    withHost(stored({ version: 1, markovOrder: 12 }), async (host) => {
      const [plain, own, comparison] = await host.callMany([
        explain(),
        explain("order=4"),
        ["COMPARE", model, block, K, T, 1e-6],
      ]);
      expect([byLabel(plain).order, byLabel(own).order]).toEqual([12, 4]);
      expect(comparison.map((row) => row.slice(0, 2))).toContainEqual(["markov", 12]);
    }));

  test("a call that comes before Office is ready waits for the setting", () => {
    // office.js starts the functions from a callback. The promise, which we wait for, is held back.
    const prepare = (page: any) =>
      page.route("**/taskpane.js*", async (route: any) => {
        const delay = `{
          const onReady = Office.onReady, gate = new Promise((open) => (window.openGate = open));
          Office.onReady = (callback) => (callback ? onReady(callback) : gate.then(() => onReady()));
        }`;
        await route.fulfill({ body: delay + (await (await route.fetch()).text()) });
      });
    return withHost({ ...stored({ version: 1, markovOrder: 12 }), prepare }, async (host) => {
      const rows = await host.page.evaluate((call) => {
        const cells = (window as any).__host.call(...call);
        setTimeout((window as any).openGate, 100);
        return cells;
      }, explain());
      expect(byLabel(rows).order).toBe(12);
    });
  });

  test("a newer setting falls back to the default order, and EXPLAIN says so", () =>
    withHost(stored({ version: 2, markovOrder: 12 }), async (host) => {
      const rows = await host.call(...explain());
      expect(byLabel(rows).order).toBe(8);
      expect(rows.flat()).toContainEqual(expect.stringContaining("newer version"));
    }));
});

describe("in the store", () => {
  /** A fresh module over a workbook that holds `value`. */
  async function open(value: unknown) {
    const workbook = { saved: value, failSaves: false };
    let inMemory = value;
    const settings = {
      get: () => inMemory ?? null,
      set: (_key: string, next: unknown) => (inMemory = next),
      remove: () => (inMemory = undefined),
      refreshAsync(done: any) {
        inMemory = workbook.saved;
        done({ status: "succeeded" });
      },
      saveAsync(done: any) {
        if (workbook.failSaves) return done({ status: "failed", error: { message: "Read-only." } });
        workbook.saved = inMemory;
        done({ status: "succeeded" });
      },
    };
    (globalThis as any).Office = {
      onReady: async () => undefined,
      AsyncResultStatus: { Succeeded: "succeeded" },
      context: { document: { settings } },
    };
    jest.resetModules();
    const setting = await import("../../src/functions/setting");
    await setting.loadSetting();
    return { workbook, settings, ...setting, ...(await import("../../src/functions/saveSetting")) };
  }

  test("an order is saved with its format version, and can be removed", async () => {
    const { workbook, saveOrder, currentContext } = await open(undefined);
    await saveOrder(6);
    expect(workbook.saved).toEqual({ version: 1, markovOrder: 6 });
    expect(currentContext().defaultOrder).toBe(6);
    await saveOrder(undefined);
    expect([workbook.saved, currentContext().defaultOrder]).toEqual([undefined, undefined]);
    await expect(saveOrder(7)).rejects.toThrow(/order is 7/);
  });

  test.each([
    [{ version: 2, markovOrder: 6 }, /newer/],
    [{ version: 1, markovOrder: 7 }, /damaged/],
    [{ version: 1, markovOrder: "6" }, /damaged/],
    [{ markovOrder: 6 }, /damaged/],
    ["6", /damaged/],
    [0, /damaged/],
  ])("%j is neither used nor overwritten", async (value, notice) => {
    const { workbook, readSetting, saveOrder } = await open(value);
    expect(readSetting()).toEqual({ notice: expect.stringMatching(notice), writable: false });
    await expect(saveOrder(4)).rejects.toThrow(notice);
    expect(workbook.saved).toEqual(value);
  });

  test("a newer setting that a co-author saved meanwhile is not overwritten", async () => {
    const { workbook, saveOrder } = await open(undefined);
    workbook.saved = { version: 2 };
    await expect(saveOrder(4)).rejects.toThrow(/newer/);
    expect(workbook.saved).toEqual({ version: 2 });
  });

  test("a failed save changes nothing", async () => {
    const before = { version: 1, markovOrder: 6 };
    const { workbook, settings, saveOrder, readSetting } = await open(before);
    workbook.failSaves = true;
    await expect(saveOrder(4)).rejects.toThrow(/Read-only/);
    expect([readSetting().order, settings.get()]).toEqual([6, before]);
  });
});

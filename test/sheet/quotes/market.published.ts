// Vendors' files as they were downloaded, which the project may not copy.

import { readFileSync } from "node:fs";
import { referenceFile } from "../../core/thirdParty";
import { expectNear, expectRefusal, filled, one, records, run } from "../support";
import { calibrated, seen } from "./surface";

const load = (name: string) =>
  JSON.parse(readFileSync(referenceFile(`../market/${name}.json`), "utf8"));
const CASES: any[] = load("cases");
const withBlanks = (grid: unknown[][], blank: unknown) =>
  filled(
    grid.map((row) => row.map((cell) => (cell === "" ? null : cell))),
    blank,
  );

test.each(CASES.filter(({ refusal }) => refusal))(
  "$file is refused naming $refusal",
  ({ file, model, params, options, refusal }) => {
    expectRefusal(one("CALIBRATE", model, load(file), params, options ?? null), refusal);
  },
);

describe.each(CASES.filter(({ refusal }) => !refusal))(
  "$model on $file",
  ({ file, model, params, options = null, rmse, quotes }) => {
    const grid = load(file);

    test("reaches its rmse on enough quotes, and its result prices them as they were fitted", () => {
      const result = run("CALIBRATE", model, grid, params, options);
      const fit = Object.fromEntries(result);
      expect(fit.rmse).toBeLessThanOrEqual(rmse);
      expect(fit.quotes).toBeGreaterThanOrEqual(quotes);
      const used = seen(grid, params, options).filter((quote) => quote.used);
      const [strikes, maturities] = ["K", "T"].map((name) => used.map((quote) => [quote[name]]));
      const vols = run("SMILE", model, result, strikes, maturities);
      const errors = used.map(({ vol }, at) => vols[at][0] - vol);
      expectNear(
        Math.sqrt(errors.reduce((sum, error) => sum + error ** 2, 0) / used.length),
        fit.rmse,
        1e-4,
      );
    });

    test("is read alike however its empty cells arrive", () => {
      const used = (sheet: unknown[][]) =>
        seen(sheet, params, options).filter((quote) => quote.used);
      const expected = used(grid);
      for (const blank of [null, 0]) expect(used(withBlanks(grid, blank))).toEqual(expected);
    });
  },
);

test("an expiry that counts days without saying so is refused, and then read with a pair", () => {
  const [grid, params] = [load("spx-days"), "S0=4522; r=0; q=0.013"];
  expectRefusal(one("CALIBRATE", "Heston", grid, params), "Expiry=T (days)");
  expect(calibrated("BS", grid, params, "Expiry=T (days)").quotes).toBeGreaterThan(300);
});

test.each([
  ["heston-daily", "Heston", null],
  ["bates-daily", "Bates", "eta=xi"],
])("CHECK reads every set of %s", (file, model, options) => {
  const grid = load(file);
  const rows = records(run("CHECK", model, grid, null, 1, null, options));
  expect(rows).toHaveLength(grid.length - 1);
  expect(rows.filter(({ verdict }) => verdict === "invalid")).toEqual([]);
});

import { Pricer } from "../../core/european/pricer";
import { modelVolatility } from "../../core/european/smile";
import type { Job } from "../../core/job";
import { CHERNOFF } from "../../core/method";
import type { Value } from "../workbook/layout";
import { unpack } from "../worker/portable";
import { SAMPLE_SET } from "./sample";

const STRIKES = [80, 85, 90, 95, 100, 105, 110, 115, 120];
const MATURITIES = [0.25, 0.5, 1, 2];

/** A list of K, T and vol from the sample set, rounded to 0.01 of a vol point as a screen would. */
export function* syntheticQuotes(): Job<Value[][]> {
  const rows: Value[][] = [["K", "T", "vol"]];
  for (const [index, maturity] of MATURITIES.entries()) {
    const pricer = new Pricer(unpack(SAMPLE_SET), maturity, CHERNOFF);
    for (const strike of STRIKES) {
      rows.push([strike, maturity, Number(modelVolatility(pricer, strike).toFixed(4))]);
    }
    yield (index + 1) / MATURITIES.length;
  }
  return rows;
}

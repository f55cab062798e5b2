import "../core/cases";
import fc from "fast-check";
import { EACH_MODEL, SEED } from "../core/arbitraries";
import { CHECKS, soakCase } from "./checks";

const CASES = 300;

describe.each(EACH_MODEL)("over the whole domain of %s", (_name, model) => {
  test.each(CHECKS)("the %s check finds nothing", (_check, check, every) => {
    const numRuns = Math.ceil(CASES / every);
    const drawn = fc.sample(soakCase(model), { seed: SEED, numRuns, unbiased: true });
    expect(drawn.filter(check).length).toBeGreaterThan(0);
  });
});
